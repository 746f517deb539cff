//! One family of object types, with random methods, and the statements that need objects.

use super::{
    Dice, Generator,
    features::{Feature, Features},
    layout::{Statements, enclosed, indented},
    place::Usage,
    scope::{Kind, Origin, Routine},
    text::applied,
    types::{BYTE, INTEGER, LONGINT, Type, WORD},
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Class {
    Base,
    Middle,
    Leaf,
    Side,
}

impl Class {
    pub(super) const ALL: [Self; 4] = [Self::Base, Self::Middle, Self::Leaf, Self::Side];

    pub(super) fn name(self) -> &'static str {
        ["Base", "Middle", "Leaf", "Side"][self as usize]
    }

    fn parent(self) -> Option<Self> {
        match self {
            Self::Base => None,
            Self::Middle | Self::Side => Some(Self::Base),
            Self::Leaf => Some(Self::Middle),
        }
    }

    pub(super) fn descends_from(self, ancestor: Self) -> bool {
        self == ancestor || self.parent().is_some_and(|it| it.descends_from(ancestor))
    }

    fn own_fields(self, features: &Features) -> Vec<(&'static str, Type)> {
        match self {
            Self::Base => vec![("id", INTEGER), ("tally", WORD)],
            Self::Middle => vec![("extra", LONGINT)],
            Self::Leaf if features.has(Feature::Strings) => vec![("caption", Type::Tag)],
            Self::Leaf => vec![("slots", Type::Triple)],
            Self::Side if features.has(Feature::HeldRelatives) => {
                vec![("relative", Type::Object(Self::Middle))]
            }
            Self::Side => vec![("rank", BYTE)],
        }
    }

    pub(super) fn fields(self, features: &Features) -> Vec<(&'static str, Type)> {
        let mut fields = self.parent().map_or(Vec::new(), |it| it.fields(features));
        fields.extend(self.own_fields(features));
        fields
    }
}

/// The headings that one class declares, and the text of their methods.
#[derive(Default)]
struct Methods {
    headings: Vec<String>,
    text: String,
}

impl Methods {
    fn add(&mut self, class: Class, heading: &str, directive: &str, body: &[String]) {
        self.headings.push(format!("{heading}{directive}"));
        let heading = heading.replacen(' ', &format!(" {}.", class.name()), 1);
        self.text += &format!("{heading}\n{};\n", enclosed("begin", body, "end"));
    }
}

impl Generator {
    pub(super) fn class(&mut self) -> Class {
        self.pick(&Class::ALL)
    }

    /// Gives the declaration of the family, and the text of its methods.
    pub(super) fn family(&mut self) -> (String, String) {
        let mut classes = Class::ALL.map(|class| self.fixed_methods(class));
        let mut text = String::from_iter(classes.iter().map(|methods| &methods.text[..]));
        for _ in 0..2 {
            let mut method = self.any_routine(Kind::Method);
            let directive = if self.chance(80) { " virtual;" } else { "" };
            let (mut cost, overriding) = (0, [Class::Base, self.class(), self.class()]);
            for class in Class::ALL.into_iter().filter(|it| overriding.contains(it)) {
                let (body, own_cost) = self.routine_text(&method, Some(class));
                text += &body;
                // It may call all those that it overrides.
                cost += own_cost;
                let heading = method.heading("") + directive;
                classes[class as usize].headings.push(heading);
            }
            method.cost = cost;
            self.routines.push(method);
        }
        let mut declaration = "type\n".to_owned();
        for (class, methods) in Class::ALL.into_iter().zip(classes) {
            let parent = Vec::from_iter(class.parent().map(|it| it.name().to_owned()));
            let fields = class.own_fields(&self.features).into_iter();
            let mut members =
                Vec::from_iter(fields.map(|(it, ty)| format!("{it}: {};", ty.name())));
            members.extend(methods.headings);
            let (name, object) = (class.name(), applied("object", &parent, ""));
            let members = indented(&indented(&members.join("\n")));
            declaration +=
                &format!("  P{name} = ^{name};\n  {name} = {object}\n{members}\n  end;\n");
        }
        (declaration, text)
    }

    /// The methods that set, print and end an object. The constructor makes a virtual call.
    fn fixed_methods(&mut self, class: Class) -> Methods {
        let (mut init, mut show) = (Vec::new(), Vec::new());
        let mut done = vec![format!("WriteLn('{} ', id)", class.name())];
        if class == Class::Base {
            init.extend(["id := start".to_owned(), "tally := Kind".to_owned()]);
            show.push("WriteLn(Kind, id:7, tally:7)".to_owned());
        } else {
            init.push("inherited Init(start)".to_owned());
            show.push("inherited Show".to_owned());
            done.push("inherited Done".to_owned());
            for (name, ty) in class.own_fields(&self.features) {
                init.extend(self.initialise(name, ty));
                show.extend(self.show(name, ty));
            }
        }
        let (mut methods, kind) = (Methods::default(), [format!("Kind := {}", class as u8)]);
        methods.add(class, "constructor Init(start: Integer);", "", &init);
        if self.has(Feature::FailingConstructors) {
            let mut attempt = init.clone();
            if class != Class::Base {
                attempt[0] = "if not inherited Attempt(start) then Fail".to_owned();
            }
            attempt.push(format!("if start = {} then Fail", class as u8));
            methods.add(class, "constructor Attempt(start: Integer);", "", &attempt);
        }
        methods.add(class, "function Kind: Byte;", " virtual;", &kind);
        methods.add(class, "procedure Show;", " virtual;", &show);
        if class == Class::Base || self.chance(30) {
            methods.add(class, "destructor Done;", " virtual;", &done);
        }
        methods
    }

    /// In a method, often a call of the one that it overrides.
    pub(super) fn inherited_call(&mut self) -> Option<Statements> {
        let parent = self.block().class?.parent().filter(|_| self.chance(70))?;
        let method = Routine {
            cost: 0,
            ..self.block().routine.clone()
        };
        let arguments = self.arguments(&method, None, 1, &mut Vec::new())?;
        let owner = self.pick(&["inherited ".to_owned(), format!("{}.", parent.name())]);
        let call = owner + &applied(&method.name, &arguments, ", ");
        Some(self.use_result(call, method.result))
    }

    pub(super) fn object_assignment(&mut self) -> Option<Statements> {
        if self.tries(Feature::ObjectCopies, 70) {
            let target = self.place_where(&Type::is_object, Usage::Write, 0)?;
            let source = self.place_where(&|ty| ty.passes_for(target.ty), Usage::Read, 0)?;
            let (to, from) = (&target.text, &source.text);
            let Type::Object(class) = target.ty else {
                return None;
            };
            // Turbo Pascal leaves the target's class alone, and Free Pascal does not.
            let fields = class.fields(&self.features).into_iter();
            let copies = Vec::from_iter(fields.map(|(it, _)| format!("{to}.{it} := {from}.{it}")));
            let mut statements = vec![format!("«{to} := {from}»‹begin {} end›", copies.join("; "))];
            statements.extend(self.show(to, target.ty));
            return Some(statements);
        }
        // Only a declared variable is sure not to be of a descendant's type.
        let mut objects = self.roots(&Type::is_object, Usage::Write);
        objects.retain(|it| it.origin == Origin::Declared && it.ty.is_object());
        let target = self.pick_any(&objects)?;
        objects.retain(|it| it.ty == target.ty && it.name != target.name);
        Some(vec![match self.pick_any(&objects) {
            Some(source) => format!("{} := {}", target.name, source.name),
            None => format!("{}.Init({})", target.name, self.value(INTEGER, 1)?),
        }])
    }

    pub(super) fn short_lived_object(&mut self) -> Option<Statements> {
        if !self.types.contains(&Type::Handle) || !self.reach().prints {
            return None;
        }
        let (class, start) = (self.class(), self.value(INTEGER, 1)?);
        self.with_temporary(&format!("P{}", class.name()), |this, pointer| {
            let mut statements = vec![format!("New({pointer}, Init({start}))")];
            statements.extend(this.use_of(&format!("{pointer}^"), Type::Object(class)));
            statements.push(format!("Dispose({pointer}, Done)"));
            Some(statements)
        })
    }
}
