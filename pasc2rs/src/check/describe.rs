//! Types as messages name them.

use super::library::units::tables;
use crate::dialect::Rules;
use crate::model::{Program, TypeId, TypeKind};

pub(crate) struct TypeNames<'a> {
    program: &'a Program,
    /// Whether the predefined types are spelt as in the unit `System`.
    has_system_unit: bool,
}

impl<'a> TypeNames<'a> {
    pub fn new(program: &'a Program, rules: &Rules) -> Self {
        Self {
            program,
            has_system_unit: rules.has_system_unit,
        }
    }

    pub fn describe(&self, ty: TypeId) -> String {
        let types = &self.program.types;
        match (&types.list[ty].kind, types.string_length(ty)) {
            (TypeKind::Array { .. }, Some(length @ 2..)) => {
                format!("a string of {length} characters")
            }
            (TypeKind::Record(_), _) => "a record".to_owned(),
            _ => format!("`{}`", self.spell_type(ty)),
        }
    }

    pub fn spell_type(&self, ty: TypeId) -> String {
        let written = &self.program.types.list[ty];
        let packed = if written.packed { "packed " } else { "" };
        match &written.kind {
            _ if ty == TypeId::TEXT => "text".to_owned(),
            _ if ty == TypeId::EMPTY_SET => "[]".to_owned(),
            _ if let Some(name) = self.library_type_name(ty) => name,
            TypeKind::Error => "?".to_owned(),
            TypeKind::Integer => "integer".to_owned(),
            TypeKind::Real => "real".to_owned(),
            TypeKind::Boolean => "Boolean".to_owned(),
            TypeKind::Char => "char".to_owned(),
            TypeKind::Nil => "nil".to_owned(),
            TypeKind::Named(named) => named.name.clone(),
            TypeKind::Enumeration(members) => match &members[..] {
                [(only, _)] => format!("({only})"),
                [(first, _), (second, _)] => format!("({first}, {second})"),
                _ => format!("({}, ...)", members[0].0),
            },
            TypeKind::Subrange(subrange) => {
                let bound = |value| self.spell_value(subrange.host, value);
                format!(
                    "{}..{}",
                    bound(subrange.range.low),
                    bound(subrange.range.high)
                )
            }
            TypeKind::Array { index, element } if written.is_conformant => format!(
                "{packed}array [low..high: {}] of {}",
                self.spell_type(*index),
                self.spell_type(*element)
            ),
            TypeKind::Array { index, element } => {
                let (index, element) = (self.spell_type(*index), self.spell_type(*element));
                format!("{packed}array [{index}] of {element}")
            }
            TypeKind::Record(_) => format!("{packed}record ... end"),
            TypeKind::String { index } => {
                format!("string[{}]", self.program.types.range(*index).high)
            }
            TypeKind::Object => "object ... end".to_owned(),
            TypeKind::Routine(prototype) => match self.program.routines[*prototype].result {
                Some(_) => "function".to_owned(),
                None => "procedure".to_owned(),
            },
            TypeKind::Untyped => "an untyped parameter".to_owned(),
            TypeKind::Set(base) | TypeKind::SetValue(base) => {
                format!("{packed}set of {}", self.spell_type(*base))
            }
            TypeKind::File(component) => format!("{packed}file of {}", self.spell_type(*component)),
            TypeKind::Pointer(target) => format!("^{}", self.spell_type(*target)),
        }
    }

    fn spell_value(&self, host: TypeId, value: i64) -> String {
        match self.program.types.kind(host) {
            TypeKind::Enumeration(members) => members[value as usize].0.clone(),
            TypeKind::Boolean => (value != 0).to_string(),
            TypeKind::Char => format!("{:?}", self.program.character(value)),
            _ => value.to_string(),
        }
    }

    fn library_type_name(&self, ty: TypeId) -> Option<String> {
        let types = Some(&self.program.types).filter(|_| self.has_system_unit)?;
        let predefined = tables::TYPES.iter().find(|(_, known)| *known == ty);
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
