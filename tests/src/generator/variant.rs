//! Variant records: shapes, whose tag is respected, and overlays, which are read through any variant.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{self, Statements, controlled},
    place::Usage,
    scope::Access,
    types::Type,
};

const VARIANTS: [(&str, &[(&str, Type)]); 3] = [
    ("red", &[("radius", Type::Integer)]),
    (
        "green",
        &[("solid", Type::Boolean), ("side", Type::Integer)],
    ),
    ("blue", &[]),
];

impl Generator {
    /// Sets a whole shape, whose fields are named after `prefix`.
    pub(super) fn set_variant(&mut self, prefix: &str, literals: bool) -> Statements {
        let (tag, fields) = self.pick(&VARIANTS);
        let mut statements = self.initialise(&format!("{prefix}id"), Type::Integer, literals);
        let tag_position = statements.len();
        // No routine may see the shape while it is half set.
        self.without_calls(|this| {
            for &(name, ty) in fields {
                statements.extend(this.initialise(&format!("{prefix}{name}"), ty, literals));
            }
        });
        let tag_is_last = self.tries(Feature::Punning, 30);
        let position = if tag_is_last {
            statements.len()
        } else {
            tag_position
        };
        statements.insert(position, format!("{prefix}kind := {tag}"));
        statements
    }

    pub(super) fn variant_change(&mut self) -> Option<Statements> {
        if self.chance(50) {
            let shape = self.place(Type::Shape, Usage::Fixed, 0)?;
            return Some(self.set_variant(&format!("{shape}."), false));
        }
        let shape = self.place(Type::Shape, Usage::Write, 1)?;
        self.scoped(|this| {
            this.expose_fields(Type::Shape, Access::Writable);
            Some(vec![controlled(
                &format!("with {shape} do"),
                &this.set_variant("", false),
            )])
        })
    }

    /// The fields of an inner `with` hide those of an outer one, whichever variant it has.
    pub(super) fn hide_variant_fields(&mut self) {
        for &(name, ty) in VARIANTS.iter().flat_map(|&(_, fields)| fields) {
            self.expose(name, ty, Access::Unset);
        }
    }

    /// Tests the tag of a shape, and uses the fields of the variant that it has.
    pub(super) fn variant_use(&mut self) -> Option<Statements> {
        if self.chance(50)
            && let Some(shape) = self.place(Type::Shape, Usage::Fixed, 0)
        {
            return Some(vec![self.tag_test(&format!("{shape}."), Access::Writable)]);
        }
        let (shape, access) = match self.place(Type::Shape, Usage::Write, 1) {
            Some(shape) => (shape, Access::Writable),
            None => (self.place(Type::Shape, Usage::Read, 1)?, Access::ReadOnly),
        };
        self.scoped(|this| {
            this.expose_fields(Type::Shape, access);
            Some(vec![controlled(
                &format!("with {shape} do"),
                &[this.tag_test("", access)],
            )])
        })
    }

    fn tag_test(&mut self, prefix: &str, access: Access) -> String {
        let arm = |this: &mut Self, head: &str, fields: &[(&str, Type)]| {
            this.scoped(|this| {
                this.context.holds_fragile = true;
                for &(name, ty) in fields {
                    this.expose(&format!("{prefix}{name}"), ty, access);
                }
                let body = if fields.is_empty() {
                    vec![String::new()]
                } else {
                    this.body()
                };
                controlled(head, &body)
            })
        };
        if self.chance(40) {
            let (tag, fields) = self.pick(&VARIANTS[..2]);
            return arm(self, &format!("if {prefix}kind = {tag} then"), fields);
        }
        let arms = VARIANTS.map(|(tag, fields)| arm(self, &format!("{tag}:"), fields));
        layout::case(&format!("{prefix}kind"), &arms)
    }

    pub(super) fn show_shape(&mut self, shape: &str) -> String {
        let arms = VARIANTS.map(|(tag, fields)| {
            let mut items = vec![format!("' {tag}', {shape}.id:5")];
            for &(name, ty) in fields {
                items.push(self.write_item(&format!("{shape}.{name}"), ty));
            }
            format!("{tag}: write({})", items.join(", "))
        });
        format!("case {shape}.kind of {} end", arms.join("; "))
    }

    /// Stores a character and leaves its code to be read, or the other way round.
    pub(super) fn pun(&mut self) -> Option<Statements> {
        let overlay = self.place(Type::Overlay, Usage::Fixed, 0)?;
        let letter = self.character(1);
        if self.rng.bool() {
            return Some(vec![format!("{overlay}.letter := {letter}")]);
        }
        let mut statements = vec![format!("{overlay}.first := ord({letter})")];
        statements.extend(self.show(&format!("{overlay}.letter"), Type::Char));
        Some(statements)
    }
}
