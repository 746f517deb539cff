//! The heap. A pointer that can be copied points to what lasts as long as the program.

use super::{
    Dice, Generator,
    features::Feature,
    layout::Statements,
    place::Usage,
    scope::Origin,
    types::{INTEGER, Type, WORD},
};

impl Generator {
    /// Points `pointer` to a new variable, and gives that a value.
    pub(super) fn allocation(&mut self, pointer: &str, ty: Type) -> Option<Statements> {
        let new = format!("New({pointer})");
        Some(match ty {
            Type::Finger => vec![new, format!("{pointer}^ := {}", self.literal(INTEGER)?)],
            Type::Link => vec![
                new,
                format!("{pointer}^.amount := {}", self.literal(INTEGER)?),
                format!("{pointer}^.weight := {}", self.literal(WORD)?),
                format!("{pointer}^.next := {pointer}"),
            ],
            Type::Handle => {
                let (class, start) = (self.class().name(), self.literal(INTEGER)?);
                vec![format!("{pointer} := New(P{class}, Init({start}))")]
            }
            _ => return None,
        })
    }

    /// Makes a pointer point somewhere else.
    pub(super) fn redirection(&mut self) -> Option<Statements> {
        if self.reach().writes_from > 0 {
            return None;
        }
        let pointer = self.place_where(&Type::is_pointer, Usage::Fixed, 0)?;
        if pointer.ty == Type::Link || !self.tries(Feature::Addresses, 80) {
            return self.with_temporary(pointer.ty.name(), |this, new| {
                let mut statements = this.allocation(new, pointer.ty)?;
                if pointer.ty == Type::Link {
                    statements.push(format!("{new}^.next := {}", pointer.text));
                }
                statements.push(format!("{} := {new}", pointer.text));
                Some(statements)
            });
        }
        let wanted = |ty: Type| match pointer.ty {
            Type::Finger => ty == INTEGER,
            _ => ty.is_object(),
        };
        let mut roots = self.roots(&wanted, Usage::Address);
        roots.retain(|root| root.level == 0 && root.origin == Origin::Declared && root.is_shared);
        let root = self.pick_any(&roots)?;
        let target = self.part_of(root, &wanted, Usage::Address, 1).text;
        Some(vec![format!("{} := @{target}", pointer.text)])
    }

    pub(super) fn short_lived_block(&mut self) -> Option<Statements> {
        let (ty, _) = self.pick(&super::types::PLAIN);
        let name = ty.name();
        self.with_temporary(&format!("^{name}"), |this, pointer| {
            let [take, free] = match this.rng.bool() {
                true => ["New", "Dispose"].map(|it| format!("{it}({pointer})")),
                false => ["GetMem", "FreeMem"].map(|it| format!("{it}({pointer}, SizeOf({name}))")),
            };
            let (mut statements, target) = (vec![take], format!("{pointer}^"));
            statements.extend(this.initialise(&target, ty));
            statements.extend(this.use_of(&target, ty));
            statements.push(free);
            Some(statements)
        })
    }

    /// Statements that can name `target`, which is then printed.
    pub(super) fn use_of(&mut self, target: &str, ty: Type) -> Statements {
        self.scoped(|this| {
            this.expose(target, ty, Origin::Opened);
            let mut statements = this.body();
            statements.extend(this.update_of(target, ty));
            statements.extend(this.show(target, ty));
            statements
        })
    }
}
