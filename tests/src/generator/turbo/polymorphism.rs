//! What asks for an object's class at run time: casts, `TypeOf` and `SizeOf`; and `Fail`.

use super::{
    Dice, Generator,
    layout::{Statements, controlled},
    number::Bounds,
    objects::Class,
    place::Usage,
    text::lines,
    types::Type,
};

impl Generator {
    pub(super) fn class_test(&mut self, object: &str) -> Option<String> {
        Some(match self.rng.u8(..4) {
            0 => {
                let other = self.place_where(&Type::is_object, Usage::Read, 0)?.text;
                format!("(TypeOf({object}) = TypeOf({other}))")
            }
            1 => {
                // How the other two compare depends on the size of a link.
                let class = self.pick(&[Class::Base, Class::Middle]).name();
                format!(
                    "(SizeOf({object}) {} SizeOf({class}))",
                    self.pick(&["=", ">"])
                )
            }
            _ => format!("(TypeOf({object}) = TypeOf({}))", self.class().name()),
        })
    }

    /// Uses an object through a pointer to an ancestor, or to a descendant that it proves to be.
    pub(super) fn object_cast(&mut self) -> Option<Statements> {
        let object = self.place_where(&Type::is_object, Usage::Address, 0)?;
        let is_related = |&class: &Class| {
            object.ty.passes_for(Type::Object(class)) || Type::Object(class).passes_for(object.ty)
        };
        let class = self.pick(&Vec::from_iter(Class::ALL.into_iter().filter(is_related)));
        let (name, ty) = (class.name(), Type::Object(class));
        self.with_temporary("PBase", |this, pointer| {
            let mut statements = vec![format!("{pointer} := @{}", object.text)];
            let uses = this.use_of(&format!("P{name}({pointer})^"), ty);
            if object.ty.passes_for(ty) {
                statements.extend(uses);
            } else {
                let heirs = Class::ALL.into_iter().filter(|it| it.descends_from(class));
                let tests = heirs.map(|it| format!("(TypeOf({pointer}^) = TypeOf({}))", it.name()));
                let head = format!("if {} then", Vec::from_iter(tests).join(" or "));
                statements.push(controlled(&head, &uses));
            }
            Some(statements)
        })
    }

    /// Calls a constructor that may fail, or whose ancestor's may.
    pub(super) fn failing_construction(&mut self) -> Option<Statements> {
        if !self.types.contains(&Type::Handle) || !self.reach().prints {
            return None;
        }
        let (class, start) = (self.class().name(), self.within(Bounds(0, 3), 1).text);
        let failure = "WriteLn('failed')";
        if self.chance(35) {
            return self.with_temporary(class, |_, it| {
                Some(vec![format!(
                    "if {it}.Attempt({start}) then {it}.Show else {failure}"
                )])
            });
        }
        self.with_temporary(&format!("P{class}"), |_, it| {
            let success = lines(&format!("{it}^.Show\n Dispose({it}, Done)"));
            let test = controlled(&format!("if {it} = nil then {failure} else"), &success);
            Some(vec![format!("New({it}, Attempt({start}))"), test])
        })
    }

    pub(super) fn method_address(&mut self) -> Option<Statements> {
        let (class, method) = (self.class().name(), self.pick(&["Show", "Kind"]));
        let may_ask = self.types.contains(&Type::Handle) && self.reach().prints;
        may_ask.then(|| vec![format!("WriteLn(@{class}.{method} <> nil)")])
    }
}
