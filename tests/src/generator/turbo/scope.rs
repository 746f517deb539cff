//! What the statement being generated may name, change and call.

use super::{Generator, layout::Statements, objects::Class, types::Type};
pub(super) use crate::generator::scope::Reach;

/// How a name comes to stand for a variable.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin {
    Declared,
    Parameter,
    /// A statement or a method has opened it for a while.
    Opened,
    /// It sees the bytes of another variable.
    View,
}

#[derive(Clone)]
pub(super) struct Variable {
    pub name: String,
    pub ty: Type,
    pub level: usize,
    pub origin: Origin,
    pub is_writable: bool,
    /// Whether inner routines may use it.
    pub is_shared: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mode {
    Value,
    Const,
    Var,
    /// The routine sees it as the parameter's type.
    Untyped,
    /// The same, as `const`. It is always passed by reference, so it may alias.
    UntypedConst,
    /// How many more times the routine may call itself.
    Depth,
}

#[derive(Clone)]
pub(super) struct Parameter {
    pub name: String,
    pub mode: Mode,
    pub ty: Type,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Plain,
    /// It can be a value of this procedural type.
    Value(Type),
    /// It stands for whatever a variable of this procedural type holds.
    Indirect(Type),
    /// Every class has it. A procedure may change its object, and a function only reads it.
    Method,
}

#[derive(Clone)]
pub(super) struct Routine {
    pub name: String,
    pub kind: Kind,
    pub parameters: Vec<Parameter>,
    pub result: Option<Type>,
    pub reach: Reach,
    /// Roughly how many statements one call executes.
    pub cost: usize,
}

impl Routine {
    pub(super) fn has(&self, mode: Mode) -> bool {
        self.parameters.iter().any(|it| it.mode == mode)
    }

    pub(super) fn changes_arguments(&self) -> bool {
        self.has(Mode::Var)
            || self.has(Mode::Untyped)
            || self.kind == Kind::Method && self.result.is_none()
    }

    pub(super) fn is_pure(&self) -> bool {
        !self.reach.writes_outside() && !self.reach.prints && !self.changes_arguments()
    }
}

/// A routine, a unit or the program, while its text is being generated.
pub(super) struct Block {
    pub routine: Routine,
    /// The class of a method.
    pub class: Option<Class>,
    pub declarations: Vec<String>,
    /// The statements that come before all others.
    pub prologue: Statements,
    /// Declared variables that no statement is using now.
    pub spare_variables: Vec<(String, String)>,
    pub may_exit: bool,
    pub may_recurse: bool,
    pub statements_left: usize,
}

impl Block {
    pub(super) fn new(routine: Routine, class: Option<Class>) -> Self {
        Self {
            may_recurse: routine.has(Mode::Depth),
            routine,
            class,
            declarations: Vec::new(),
            prologue: Vec::new(),
            spare_variables: Vec::new(),
            may_exit: false,
            statements_left: 0,
        }
    }
}

/// The state of `{$R}` and `{$Q}`.
#[derive(Clone, Copy, Default)]
pub(super) struct Checks {
    pub range: bool,
    pub overflow: bool,
}

impl Checks {
    pub(super) fn directive(self) -> String {
        let sign = |is_on| if is_on { '+' } else { '-' };
        format!("«{{$R{},Q{}}}»", sign(self.range), sign(self.overflow))
    }
}

/// The limits that the enclosing statements set.
#[derive(Clone, Copy, Default)]
pub(super) struct Context {
    pub checks: Checks,
    pub may_overflow: bool,
    pub forbids_effects: bool,
    pub loops: u32,
    pub nesting: usize,
}

impl Generator {
    pub(super) fn level(&self) -> usize {
        self.blocks.len() - 1
    }

    pub(super) fn block(&mut self) -> &mut Block {
        self.blocks.last_mut().expect("a block is open")
    }

    pub(super) fn reach(&self) -> Reach {
        self.blocks[self.level()].routine.reach
    }

    /// Runs `generate`, then forgets the variables and limits that it added.
    pub(super) fn scoped<T>(&mut self, generate: impl FnOnce(&mut Self) -> T) -> T {
        let (context, variables) = (self.context, self.variables.len());
        let generated = generate(self);
        self.context = context;
        self.variables.truncate(variables);
        generated
    }

    pub(super) fn without_effects<T>(&mut self, generate: impl FnOnce(&mut Self) -> T) -> T {
        self.scoped(|this| {
            this.context.forbids_effects = true;
            generate(this)
        })
    }

    pub(super) fn expose(&mut self, name: &str, ty: Type, origin: Origin) -> &mut Variable {
        self.variables.push(Variable {
            name: name.to_owned(),
            ty,
            level: self.level(),
            origin,
            is_writable: true,
            is_shared: true,
        });
        self.variables.last_mut().expect("it was just added")
    }

    /// Lends `generate` a local variable without a value. Later statements use it again.
    pub(super) fn with_temporary<T>(
        &mut self,
        type_name: &str,
        generate: impl FnOnce(&mut Self, &str) -> T,
    ) -> T {
        let spare = &mut self.block().spare_variables;
        let name = match spare.iter().position(|(_, ty)| ty == type_name) {
            Some(found) => spare.remove(found).0,
            None => {
                let name = self.fresh_name("my");
                let declaration = format!("var {name}: {type_name};");
                self.block().declarations.push(declaration);
                name
            }
        };
        let generated = self.scoped(|this| generate(this, &name));
        let spare = (name, type_name.to_owned());
        self.block().spare_variables.push(spare);
        generated
    }

    pub(super) fn with_temporaries<T>(
        &mut self,
        [first, second]: [&str; 2],
        generate: impl FnOnce(&mut Self, &str, &str) -> T,
    ) -> T {
        self.with_temporary(first, |this, first| {
            this.with_temporary(second, |this, second| generate(this, first, second))
        })
    }

    /// Whether the block may print, and change what is global.
    pub(super) fn is_unrestricted(&self) -> bool {
        self.reach().prints && self.reach().writes_from == 0
    }

    pub(super) fn readable_variables(&self) -> Vec<&Variable> {
        let reach = self.reach();
        let is_readable = |&(position, variable): &(usize, &Variable)| {
            let mut later = self.variables[position + 1..].iter();
            variable.level >= reach.reads_from
                && (variable.is_shared || variable.level == reach.level)
                && !later.any(|other| other.name == variable.name)
        };
        let readable = self.variables.iter().enumerate().filter(is_readable);
        readable.map(|(_, variable)| variable).collect()
    }

    pub(super) fn may_write(&self, variable: &Variable) -> bool {
        variable.is_writable && variable.level >= self.reach().writes_from
    }
}
