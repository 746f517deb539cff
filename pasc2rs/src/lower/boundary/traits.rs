//! The traits that each struct and enum derives. Those that other people's Rust sees get all that can hold.

use crate::Shape;
use crate::lower::Lowering;
use crate::lower::names::is_nominal;
use crate::model::{TypeId, TypeKind};
use std::collections::HashSet;

impl Lowering<'_> {
    fn is_shown(&self) -> bool {
        self.options.shape != Shape::Program
    }

    pub(in crate::lower) fn enum_derives(&self) -> Vec<&'static str> {
        let is_shown = self.is_shown();
        chosen([
            ("Clone Copy Debug Default PartialEq", true),
            ("Eq", is_shown),
            ("PartialOrd", true),
            ("Ord Hash", is_shown),
        ])
    }

    /// They follow the Pascal type alone, so that no proof about its variants can change them.
    pub(in crate::lower) fn record_derives(&self, record: TypeId) -> Vec<&'static str> {
        let types = &self.program.types;
        let is_cloned = !types.holds_file(record);
        let is_compared =
            self.is_shown() && is_cloned && !self.holds(record, |ty| self.lacks_equality(ty));
        chosen([
            ("Clone", is_cloned),
            ("Copy", self.is_copy(record)),
            ("Debug", self.is_shown()),
            ("Default", true),
            ("PartialEq", is_compared),
            (
                "Eq Hash",
                is_compared && !self.holds(record, |ty| types.is_real(ty)),
            ),
        ])
    }

    /// For a struct that only holds variables of these types, such as the program's.
    pub(in crate::lower) fn holder_derives(
        &self,
        mut held: impl Iterator<Item = TypeId>,
    ) -> Vec<&'static str> {
        let is_cloned = !held.any(|ty| self.program.types.holds_file(ty));
        chosen([
            ("Clone", self.is_shown() && is_cloned),
            ("Debug", self.is_shown()),
            ("Default", true),
        ])
    }

    /// Files cannot be compared, and flat arrays only where their components are the runtime's types.
    fn lacks_equality(&self, ty: TypeId) -> bool {
        let types = &self.program.types;
        matches!(types.kind(ty), TypeKind::File(_))
            || types.is_flat_array(ty) && is_nominal(types.kind(types.host(types.inner(ty))))
    }

    /// Whether a type, or any part of it, passes a test.
    fn holds(&self, ty: TypeId, test: impl Fn(TypeId) -> bool) -> bool {
        let (mut pending, mut seen) = (vec![ty], HashSet::new());
        while let Some(ty) = pending.pop() {
            if test(ty) {
                return true;
            }
            let parts = self.program.types.parts(ty).into_iter();
            pending.extend(parts.filter(|&part| seen.insert(part)));
        }
        false
    }
}

fn chosen<const N: usize>(groups: [(&'static str, bool); N]) -> Vec<&'static str> {
    let groups = groups.into_iter().filter(|&(_, is_chosen)| is_chosen);
    groups.flat_map(|(names, _)| names.split(' ')).collect()
}
