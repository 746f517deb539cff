//! `@` of any part of any variable, through pointers that nothing can copy.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{Statements, controlled},
    place::{Place, Usage},
    text::lines,
    types::{INTEGER, PLAIN, Type},
};

/// Whether a pointer type can be declared for it, and `@` gives the variable's own address.
fn has_pointer(ty: Type) -> bool {
    !matches!(ty, Type::OpenArray | Type::OpenString) && !ty.is_procedural()
}

impl Generator {
    pub(super) fn address_use(&mut self) -> Option<Statements> {
        let roots = self.roots(&has_pointer, Usage::Address);
        let is_rare = |ty: Type| ty.is_record() || ty == Type::OpenArray;
        let root = self.pick_preferring(&roots, 40, |root| is_rare(root.ty))?;
        let target = self.part_of(root, &has_pointer, Usage::Address, 1);
        self.use_through_pointer(&target)
    }

    pub(super) fn pointer_address(&mut self) -> Option<Statements> {
        let target = self.place_where(&Type::is_pointer, Usage::Address, 1)?;
        self.use_through_pointer(&target)
    }

    /// The pointer has the variable's type, another, or none. The variable keeps its name too.
    fn use_through_pointer(&mut self, target: &Place) -> Option<Statements> {
        let views = Vec::from_iter(
            PLAIN
                .iter()
                .filter(|it| Some(it.1) <= target.ty.plain_size()),
        );
        let view = self
            .pick_any(&views)
            .filter(|_| self.tries(Feature::Bytes, 50));
        let (ty, is_typed) = (view.map_or(target.ty, |it| it.0), self.chance(75));
        let pointer_type = match is_typed {
            true => format!("^{}", ty.name()),
            false => "Pointer".to_owned(),
        };
        self.with_temporary(&pointer_type, |this, pointer| {
            let seen = match is_typed {
                true => format!("{pointer}^"),
                false => format!("{}({pointer}^)", ty.name()),
            };
            let mut statements = vec![format!("{pointer} := @{}", target.text)];
            match ty.is_record() && this.tries(Feature::With, 70) {
                true => statements.extend(this.with_record(&seen, ty)),
                false => statements.extend(this.use_of(&seen, ty)),
            }
            statements.extend(this.show(&target.root.name, target.root.ty));
            Some(statements)
        })
    }

    /// Also takes the address of what must not change, such as the variable of a `for`.
    pub(super) fn read_through_address(&mut self) -> Option<Statements> {
        let mut roots = self.roots(&has_pointer, Usage::Read);
        roots.retain(|root| has_pointer(root.ty) && self.reach().prints);
        let root = self.pick_preferring(&roots, 90, |root| !root.is_writable)?;
        self.with_temporary(&format!("^{}", root.ty.name()), |this, pointer| {
            let mut statements = vec![format!("{pointer} := @{}", root.name)];
            statements.extend(this.show(&format!("{pointer}^"), root.ty));
            Some(statements)
        })
    }

    /// Asks whether two designators of one type are the same variable.
    pub(super) fn address_comparison(&mut self) -> Option<Statements> {
        let one = self.place_where(&has_pointer, Usage::Address, 1)?;
        let other = self.place(one.ty, Usage::Address, 1)?;
        let comparison = self.pick(&["=", "<>"]);
        let statement = format!("WriteLn(@{} {comparison} @{other})", one.text);
        self.reach().prints.then(|| vec![statement])
    }

    pub(super) fn character_address(&mut self) -> Option<Statements> {
        let Place { text, ty, .. } = self.place_where(&Type::is_string, Usage::Address, 0)?;
        let at = self.rng.u8(2..=5);
        self.with_temporary("^Char", |this, pointer| {
            let change = match this.rng.u8(..3) {
                0 => format!("{pointer} := @{text}[0]\n Dec({pointer}^)"),
                1 => format!(
                    "{pointer} := @{text}[{at}]\n Dec({pointer})\n {pointer}^ := {text}[{at}]"
                ),
                _ => format!("{pointer} := @{text}[{at}]\n {text}[{at}] := 'q'\n Inc({pointer}^)"),
            };
            let head = format!("if Length({text}) >= {at} then");
            let mut statements = vec![controlled(&head, &lines(&change))];
            statements.extend(this.show(&text, ty));
            Some(statements)
        })
    }

    /// Steps a pointer from one end of an array to the other.
    pub(super) fn pointer_walk(&mut self) -> Option<Statements> {
        let (Place { text, ty, .. }, _, element) = self.plain_array(Usage::Address)?;
        let (start, step, end) = self.pick(&[("Low", "Inc", "High"), ("High", "Dec", "Low")]);
        self.with_temporary(&format!("^{}", element.name()), |this, pointer| {
            let update = this.without_effects(|this| match element {
                Type::Pair => this.update_of(&format!("{pointer}^.first"), INTEGER),
                _ => this.update_of(&format!("{pointer}^"), element),
            })?;
            let head = format!("while {pointer} <> @{text}[{end}({text})] do");
            let mut statements = vec![
                format!("{pointer} := @{text}[{start}({text})]"),
                controlled(&head, &[update, format!("{step}({pointer})")]),
            ];
            statements.extend(this.show(&text, ty));
            Some(statements)
        })
    }

    /// Builds a list, and unlinks its odd nodes, through a pointer to the link that is to change.
    pub(super) fn list_with_tail(&mut self) -> Option<Statements> {
        if !self.is_unrestricted() {
            return None;
        }
        let (first, length) = (self.value(INTEGER, 1)?, self.rng.u8(1..=4));
        self.with_temporaries(["Link", "^Link"], |this, head, tail| {
            this.with_temporaries(["Link", "Integer"], |_, node, n| {
                Some(lines(&format!(
                    "{n} := {first}
                    {head} := nil
                    {tail} := @{head}
                    for {n} := {n} and 7 to {length} + 4 do begin New({tail}^)
                    {tail}^^.amount := {n}
                    {tail} := @{tail}^^.next end
                    {tail}^ := nil
                    {tail} := @{head}
                    while {tail}^ <> nil do if Odd({tail}^^.amount) then begin {node} := {tail}^
                    {tail}^ := {node}^.next
                    Dispose({node}) end else {tail} := @{tail}^^.next
                    while {head} <> nil do begin Write({head}^.amount:3)
                    {head} := {head}^.next end
                    WriteLn"
                )))
            })
        })
    }

    /// Takes a routine to a procedural variable by way of a `Pointer`.
    pub(super) fn code_pointer(&mut self) -> Option<Statements> {
        let Place { text, ty, .. } = self.place_where(&Type::is_procedural, Usage::Write, 0)?;
        let source = self.value(ty, 0)?;
        self.with_temporary("Pointer", |this, code| {
            let back = match this.rng.bool() {
                true => format!("@{text} := {code}"),
                false => format!("{text} := {}({code})", ty.name()),
            };
            let mut statements = vec![format!("{code} := @{source}"), back];
            statements.extend(this.indirect_call().into_iter().flatten());
            Some(statements)
        })
    }
}
