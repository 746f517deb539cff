//! The types that only Turbo Pascal has.

use crate::check::Checker;
use crate::diagnostic::Code;
use crate::model::machine_types::LARGEST_BLOCK;
use crate::model::{Interval, TypeId, TypeKind, layout};
use crate::syntax::tree::{self, Definition};

impl Checker<'_> {
    pub(in crate::check) fn turbo_type(&mut self, source: &tree::Type) -> TypeId {
        match &source.kind {
            tree::TypeKind::String(length) => {
                let length = self.constant(length);
                match self.program.ordinal(&length) {
                    Some(length @ 1..=255) => self.program.types.add_string(length),
                    _ => {
                        self.mistyped(Code::BadBounds, &length, "a length from 1 to 255");
                        TypeId::ERROR
                    }
                }
            }
            tree::TypeKind::OpenArray(element) => {
                let element = self.type_in_heading(element);
                self.program
                    .types
                    .add_conformant(TypeId::WORD, element, false, source.span)
            }
            tree::TypeKind::Untyped => TypeId::UNTYPED,
            tree::TypeKind::UntypedFile => TypeId::UNTYPED_FILE,
            tree::TypeKind::Routine(heading) => self.routine_type(heading),
            _ => {
                self.error(
                    Code::BadType,
                    source.span,
                    "an object type needs a name of its own, under `type`",
                );
                TypeId::ERROR
            }
        }
    }

    pub(in crate::check) fn defined_type(&mut self, definition: &Definition<tree::Type>) -> TypeId {
        let ty = self.ty(&definition.value);
        let is_block = self.rules.has_unbounded_blocks
            && matches!(definition.value.kind, tree::TypeKind::Array(..))
            && self.turbo.pointed.contains(&definition.name.key);
        is_block
            .then(|| self.lengthened(ty))
            .flatten()
            .unwrap_or(ty)
    }

    /// An array of one element behind a pointer stands for as many as `GetMem` can give.
    fn lengthened(&mut self, ty: TypeId) -> Option<TypeId> {
        let types = &self.program.types;
        let bounds = types.range(
            types
                .index(ty)
                .filter(|&index| types.is_integer(index) && types.range(index).count() == 1)?,
        );
        let (element, size) = (types.inner(ty), layout::size_of(types, ty));
        let high = bounds.low + (LARGEST_BLOCK / size.max(1)).max(1) - 1;
        let long = self
            .program
            .types
            .add_array(Interval::new(bounds.low, high), element);
        self.program.types.list[long].declared_size = Some(size);
        Some(long)
    }

    /// Whether the program has a word, somewhere.
    pub(super) fn mentions(&self, word: &str) -> bool {
        let mut words = self
            .diagnostics
            .source()
            .text()
            .split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        words.any(|other| other.eq_ignore_ascii_case(word))
    }

    pub(in crate::check) fn turbo_type_name(&self, ty: TypeId) -> Option<String> {
        let types = Some(&self.program.types).filter(|_| self.rules.has_system_unit)?;
        let predefined = super::tables::TYPES.iter().find(|(_, known)| *known == ty);
        Some(match &types.list[ty].kind {
            _ if let Some((name, _)) = predefined => (*name).to_owned(),
            _ if Some(ty) == self.program.pchar => "PChar".to_owned(),

            _ if ty == TypeId::UNTYPED_FILE => "file".to_owned(),

            TypeKind::Array { element, .. } if types.is_conformant(ty) => {
                format!("array of {}", self.spell_type(*element))
            }
            _ => return None,
        })
    }
}
