//! Untyped pointers that hold variables of several types, and give them back by casts.

use super::{
    Dice, Generator,
    layout::{Statements, case, controlled},
    number::Bounds,
    place::Usage,
    scope::Origin,
    text::lines,
    types::{INTEGER, PLAIN, Type},
};

impl Generator {
    /// Fills a stack with variables of any type, and prints and frees them as they come off.
    pub(super) fn container(&mut self) -> Option<Statements> {
        if !self.is_unrestricted() {
            return None;
        }
        self.with_temporaries(["Bag", "Pointer"], |this, bag, item| {
            let (mut statements, mut arms) = (vec![format!("{bag} := nil")], Vec::new());
            for sort in 0..this.rng.u8(2..=3) {
                let (mut arm, (making, using)) =
                    (vec![format!("{item} := Pop({bag})")], this.item(item)?);
                statements.extend(making);
                statements.push(format!("Push({bag}, {item}, {sort})"));
                arm.extend(using);
                arms.push(controlled(&format!("{sort}:"), &arm));
            }
            let choice = case(&format!("{bag}^.sort"), &arms);
            statements.push(controlled(&format!("while {bag} <> nil do"), &[choice]));
            Some(statements)
        })
    }

    /// The statements that point `item` to a variable, and those that print and free it.
    fn item(&mut self, item: &str) -> Option<(Statements, Statements)> {
        if self.types.contains(&Type::Handle) && self.chance(50) {
            let using = format!("PBase({item})^.Show\n Dispose(PBase({item}), Done)");
            return Some((self.allocation(item, Type::Handle)?, lines(&using)));
        }
        let ty = self.pick(&[
            Type::Pair,
            Type::Halves,
            Type::Line,
            Type::Tag,
            Type::Row,
            INTEGER,
        ]);
        let seen = format!("{}({item}^)", ty.name());
        let mut using = self.show(&seen, ty);
        if let Some(named) = self
            .place(ty, Usage::Address, 0)
            .filter(|_| self.chance(30))
        {
            return Some((vec![format!("{item} := @{named}")], using));
        }
        self.with_temporary(&format!("^{}", ty.name()), |this, typed| {
            let mut making = vec![format!("New({typed})")];
            making.extend(this.initialise(&format!("{typed}^"), ty));
            making.push(format!("{item} := {typed}"));
            using.extend([format!("{typed} := {item}"), format!("Dispose({typed})")]);
            Some((making, using))
        })
    }

    /// Sees one block of a size that is computed as two types at once.
    pub(super) fn raw_block(&mut self) -> Option<Statements> {
        let [(one, _), (other, _)] = [self.pick(&PLAIN), self.pick(&PLAIN[5..])];
        let least = one.plain_size().max(other.plain_size())?;
        let size = self.within(Bounds(least, least + 7), 0).text;
        self.with_temporaries(["Pointer", "Word"], |this, block, length| {
            let mut statements = lines(&format!(
                "{length} := {size}
                GetMem({block}, {length})
                FillChar({block}^, {length}, {})",
                this.rng.u8(..)
            ));
            let [first, second] = [one, other].map(|ty| format!("{}({block}^)", ty.name()));
            this.expose(&second, other, Origin::Opened);
            statements.extend(this.use_of(&first, one));
            statements.extend(this.show(&second, other));
            statements.push(format!("FreeMem({block}, {length})"));
            Some(statements)
        })
    }

    /// A typed pointer gets its variable from a routine that knows only `Pointer`.
    pub(super) fn obtained_block(&mut self) -> Option<Statements> {
        let (ty, size) = self.pick(&PLAIN);
        self.with_temporary(&format!("^{}", ty.name()), |this, pointer| {
            let mut statements = vec![format!("Obtain({}, {size})", this.as_untyped(pointer))];
            statements.extend(this.use_of(&format!("{pointer}^"), ty));
            statements.push(format!("Discard({}, {size})", this.as_untyped(pointer)));
            Some(statements)
        })
    }

    pub(super) fn pointer_exchange(&mut self) -> Option<Statements> {
        let one = self.place_where(&Type::is_pointer, Usage::Write, 0)?;
        let other = self.place(one.ty, Usage::Write, 0)?;
        let arguments = [&one.text, &other].map(|it| self.as_untyped(it));
        let mut statements = vec![format!("SwapPointers({})", arguments.join(", "))];
        statements.extend(self.show(&one.text, one.ty));
        Some(statements)
    }

    fn as_untyped(&mut self, pointer: &str) -> String {
        match self.rng.bool() {
            true => format!("Pointer({pointer})"),
            false => pointer.to_owned(),
        }
    }
}
