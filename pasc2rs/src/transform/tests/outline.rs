//! Reports of the passes that show best in how the outline of a program differs afterwards.

use crate::model::{Argument, Call, Expr, ExprKind, Operand, Place, Service, Step, Stmt, StmtKind};
use crate::specimen::{Subject, difference, list, section};
use crate::transform::{closing, counters, watching};

pub(super) fn closing(subject: &mut Subject) -> Vec<String> {
    changes(subject, |subject| closing::extract(&mut subject.program))
}

pub(super) fn counters(subject: &mut Subject) -> Vec<String> {
    changes(subject, |subject| {
        counters::drop_unread_variables(&mut subject.program)
    })
}

pub(super) fn watching(subject: &mut Subject) -> Vec<String> {
    changes(subject, |subject| {
        watching::instrument(&mut subject.program)
    })
}

pub(super) fn entries(subject: &mut Subject) -> Vec<String> {
    let mut lines = changes(subject, |subject| drop(subject.plan()));
    let name = |id| &subject.program.routines[id].name;
    let exports = subject.program.exports.iter();
    let exports = exports.map(|it| format!("{} by `{}`", name(it.declared), name(it.entry)));
    lines.extend(section("Rust enters", exports));
    lines
}

fn changes(subject: &mut Subject, change: fn(&mut Subject)) -> Vec<String> {
    let before = subject.outline();
    change(subject);
    vec![difference(&before, &subject.outline()).expect("the pass changes the specimen")]
}

impl Subject<'_> {
    fn outline(&self) -> String {
        let sections = self.program.bodies().flat_map(|(_, routine)| {
            let restart = routine
                .restart
                .map(|label| format!(", restarted by goto {label}"));
            let heading = routine.name.clone() + &restart.unwrap_or_default();
            section(&heading, self.statements(&routine.body))
        });
        sections.map(|line| line + "\n").collect()
    }

    fn statements(&self, statements: &[Stmt]) -> Vec<String> {
        let mut lines = Vec::new();
        for statement in statements {
            lines.extend(self.head(statement));
            let inside = statement.kind.bodies().into_iter();
            let inside = inside.flat_map(|body| self.statements(body));
            lines.extend(inside.map(|line| format!("  {line}")));
        }
        lines
    }

    /// A statement that a pass may invent is spelt out, since it has no text of its own.
    fn head(&self, statement: &Stmt) -> Option<String> {
        Some(match &statement.kind {
            StmtKind::Note(_) => return None,
            StmtKind::Label(label) => format!("{}:", self.program.labels[*label].name),
            StmtKind::Goto(label) => format!("goto {}", self.program.labels[*label].name),
            StmtKind::Halt => "halt".to_owned(),
            StmtKind::Assign(place, value) => {
                format!("{} := {}", self.place(place), self.value(value))
            }
            StmtKind::Call(call) => self.call(call),
            StmtKind::Service(service) => self.service(service),
            StmtKind::Undefine(place) => format!("undefine {}", self.place(place)),
            StmtKind::If(arms, _) => format!("if {}", self.value(&arms[0].0)),
            StmtKind::With(record, _) => format!("with {}", self.place(record)),
            StmtKind::For(looped) => {
                let stored = looped
                    .variable
                    .as_ref()
                    .map_or("", |_| ", stored each turn");
                format!("for {}{stored}", self.variable(looped.counter))
            }
            _ => self.text(statement.span),
        })
    }

    fn place(&self, place: &Place) -> String {
        let mut text = self.variable(place.variable);
        for step in &place.steps {
            text = match step {
                Step::Target(pointer) => format!("{}^", self.value(pointer)),
                Step::Index(index) => format!("{text}[{}]", self.value(index)),
                Step::Field(field) => format!("{text}.{}", self.program.types.fields[*field].name),
                Step::Buffer => format!("{text}^"),
                Step::Cast(_) | Step::View(_) => format!("bytes of {text}"),
                Step::Resized(_) => format!("{text} resized"),
            };
        }
        text
    }

    fn value(&self, value: &Expr) -> String {
        match &value.kind {
            ExprKind::Load(place) => self.place(place),
            ExprKind::Call(call) => self.call(call),
            ExprKind::Service(service) => self.service(service),
            ExprKind::Read(file) => format!("read({})", self.place(file)),
            ExprKind::New(_) => "new".to_owned(),
            _ if self.program.types.is_integer(value.ty)
                && let Some(number) = self.program.ordinal(value) =>
            {
                number.to_string()
            }
            _ => self.text(value.span),
        }
    }

    fn call(&self, call: &Call) -> String {
        let name = |callee| &self.program.routines[self.program.heading(callee)].name;
        let arguments = call.arguments.iter().map(|argument| match argument {
            Argument::Value(value) => self.value(value),
            Argument::Var(place) => self.place(place),
            Argument::Routine(routine) => name(*routine).clone(),
        });
        format!("{}({})", name(call.callee), list(arguments))
    }

    fn service(&self, service: &Service) -> String {
        let operands = service.operands.iter().map(|operand| match operand {
            Operand::Value(value) => self.value(value),
            Operand::Looked(place) | Operand::Changed(place) => self.place(place),
            _ => "..".to_owned(),
        });
        format!("{}({})", service.name, list(operands))
    }
}
