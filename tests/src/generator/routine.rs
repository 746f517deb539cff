//! Routine headings: what each routine takes, and how far its effects reach.

use super::{
    Dice, Generator,
    call::{UNKNOWN_COST, depth_name},
    features::Feature,
    place::Usage,
    scope::{Access, Block, Parameter, Reach, Routine, Signature},
    types::Type,
};

/// How many activations a call of a recursive routine is taken to make.
const ACTIVATIONS: usize = 4;

impl Generator {
    /// Declares a routine in the current block, and returns its text.
    pub(super) fn routine(&mut self) -> String {
        self.routines_left -= 1;
        let signature = self.signature();
        let (keyword, stem) = match signature.result {
            Some(_) => ("function", "calc"),
            None => ("procedure", "work"),
        };
        let routine = Routine {
            name: self.fresh_name(stem),
            reach: self.routine_reach(&signature),
            signature,
            cost: 1,
        };
        let outer_routines = self.routines.len();
        self.blocks.push(Block::new(routine.clone()));
        let text = self.scoped(|this| {
            let formals = routine
                .signature
                .parameters
                .iter()
                .map(|parameter| this.formal(parameter));
            let heading = heading(
                keyword,
                &routine.name,
                &formals.collect::<Vec<_>>(),
                routine.signature.result,
            );
            format!("{heading};\n{};", this.block_text())
        });
        let mut routine = self.blocks.pop().expect("the block is open").routine;
        if routine.signature.parameters.contains(&Parameter::Depth) {
            routine.cost *= ACTIVATIONS;
        }
        self.routines.truncate(outer_routines);
        self.routines.push(routine);
        text
    }

    fn routine_reach(&mut self, signature: &Signature) -> Reach {
        let outer = self.reach();
        let level = outer.level + 1;
        let outermost = if self.has(Feature::SharedVariables) {
            0
        } else {
            1
        };
        let reads_from = match self.rng.u32(..10) {
            0..=1 => level,
            2 => outer.level,
            _ => outer.reads_from,
        }
        .max(outermost);
        let is_function = signature.result.is_some();
        let is_quiet = is_function && !self.tries(Feature::SideEffects, 70) && self.chance(65);
        let writes_from = if is_quiet || self.chance(15) {
            level
        } else {
            reads_from.max(outer.writes_from)
        };
        let has_var = signature
            .parameters
            .iter()
            .any(|parameter| matches!(parameter, Parameter::Var(_)));
        let is_felt = is_function || has_var || writes_from < level;
        let prints = outer.prints && !is_quiet && (!is_felt || self.chance(60));
        Reach {
            level,
            reads_from,
            writes_from,
            prints,
        }
    }

    fn signature(&mut self) -> Signature {
        let mut passable = self.callable_routines();
        passable.retain(|routine| passable_signatures().contains(&routine.signature));
        if self.tries(
            Feature::RoutineParameters,
            if passable.is_empty() { 80 } else { 35 },
        ) {
            return self.pick(&passable_signatures());
        }
        let is_function = self.rng.bool();
        let mut parameters = Vec::new();
        if self.tries(Feature::Recursion, 45) {
            parameters.push(Parameter::Depth);
        }
        let var_share = if is_function { 30 } else { 65 };
        for _ in 0..self.rng.usize(..=3) {
            let ty = self.parameter_type(&parameters);
            let is_var = ty.is_file() || self.chance(var_share);
            let usage = if is_var { Usage::Pass } else { Usage::Read };
            if !self.roots(ty, usage).is_empty() {
                parameters.push(if is_var {
                    Parameter::Var(ty)
                } else {
                    Parameter::Value(ty)
                });
            }
        }
        if self.tries(Feature::RoutineParameters, 75) {
            let actual = self.pick_any(&passable);
            parameters.extend(actual.map(|actual| Parameter::Routine(actual.signature)));
        }
        let result = is_function.then(|| match self.any_type() {
            _ if parameters.contains(&Parameter::Value(Type::Link)) => Type::Link,
            ty if ty.is_scalar() && self.chance(60) => ty,
            _ => self.pick(&[Type::Integer, Type::Integer, Type::Integer, Type::Boolean]),
        });
        Signature { parameters, result }
    }

    /// Often a type that is already there, since only related types can alias.
    fn parameter_type(&mut self, earlier: &[Parameter]) -> Type {
        match earlier.last() {
            Some(Parameter::Var(ty) | Parameter::Value(ty)) if self.chance(30) => *ty,
            _ if self.chance(35) => Type::Integer,
            _ if self.chance(25) => self.any_type(),
            _ => {
                let variable = self.pick_any(&self.readable_variables());
                variable.map_or(Type::Integer, |variable| variable.ty)
            }
        }
    }

    /// Brings a parameter into scope, and returns its declaration.
    fn formal(&mut self, parameter: &Parameter) -> String {
        let (prefix, name, ty, access) = match parameter {
            Parameter::Routine(signature) => return self.formal_routine(signature),
            Parameter::Depth => (
                "",
                depth_name(self.level()),
                Type::Integer,
                Access::ReadOnly,
            ),
            Parameter::Var(ty) => ("var ", self.fresh_name(ty.stem()), *ty, self.access(85)),
            Parameter::Value(ty) => ("", self.fresh_name(ty.stem()), *ty, self.access(50)),
        };
        self.expose(&name, ty, access);
        let shared = self.chance(80);
        self.variables.last_mut().expect("it was just added").shared = shared;
        format!("{prefix}{name}: {}", ty.name())
    }

    fn access(&mut self, writable_share: u32) -> Access {
        if self.chance(writable_share) {
            Access::Writable
        } else {
            Access::ReadOnly
        }
    }

    fn formal_routine(&mut self, signature: &Signature) -> String {
        // Whoever passes the routine answers for its effects, as for a `var` argument.
        let level = self.level();
        let reach = Reach {
            level: level + 1,
            reads_from: level,
            writes_from: level,
            prints: false,
        };
        let name = self.fresh_name("given");
        self.routines.push(Routine {
            name: name.clone(),
            signature: signature.clone(),
            reach,
            cost: UNKNOWN_COST,
        });
        match (signature.result, signature.parameters.is_empty()) {
            (None, true) => format!("procedure {name}"),
            (None, false) => format!("procedure {name}(var n: integer)"),
            // The 1974 form leaves the parameters out.
            (Some(_), _) if self.tries(Feature::ClassicRules, 25) => {
                format!("function {name}: integer")
            }
            (Some(_), _) => format!("function {name}(n: integer): integer"),
        }
    }
}

fn passable_signatures() -> [Signature; 3] {
    [
        (vec![], None),
        (vec![Parameter::Var(Type::Integer)], None),
        (vec![Parameter::Value(Type::Integer)], Some(Type::Integer)),
    ]
    .map(|(parameters, result)| Signature { parameters, result })
}

fn heading(keyword: &str, name: &str, formals: &[String], result: Option<Type>) -> String {
    let mut text = format!("{keyword} {name}");
    if !formals.is_empty() {
        text += &format!("({})", formals.join("; "));
    }
    if let Some(ty) = result {
        text += &format!(": {}", ty.name());
    }
    text
}
