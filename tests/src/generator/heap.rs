//! Nodes on the heap. Those that are disposed, or end in `nil`, are kept from other pointers.

use super::{
    Dice, Generator,
    layout::{Statements, controlled},
    place::Usage,
    scope::Access,
    types::{LIMIT, Selector, Type},
};

/// A global list that ends in `nil`. Only the keys of its nodes are set.
pub(super) const STACK: &str = "stack";

impl Generator {
    /// Makes `pointer` point to a complete new node, which is followed by `next`.
    pub(super) fn new_node(&mut self, pointer: &str, next: &str, literals: bool) -> Statements {
        let mut statements = vec![format!("new({pointer})")];
        for (selector, ty) in Type::Node.components(&self.features) {
            match selector {
                Selector::Field(name) if ty != Type::Link => {
                    statements.extend(self.initialise(&format!("{pointer}^.{name}"), ty, literals));
                }
                _ => statements.push(format!("{pointer}^.next := {next}")),
            }
        }
        statements
    }

    pub(super) fn allocation(&mut self) -> Option<Statements> {
        if self.chance(25) {
            let pointer = self.place(Type::Link, Usage::Fixed, 0)?;
            return Some(self.new_node(&pointer, &pointer, true));
        }
        let pointer = self.place(Type::Link, Usage::Write, 1)?;
        self.with_temporary(Type::Link, |this, fresh| {
            let mut statements = this.new_node(fresh, &pointer, false);
            statements.push(format!("{pointer} := {fresh}"));
            Some(statements)
        })
    }

    /// Only the node is exposed, not its pointer, so no copy of that outlives the `dispose`.
    pub(super) fn short_lived_node(&mut self) -> Option<Statements> {
        let original = self.place(Type::Node, Usage::Read, 1)?;
        self.with_temporary(Type::Link, |this, pointer| {
            let node = format!("{pointer}^");
            let mut statements = vec![format!("new({pointer})"), format!("{node} := {original}")];
            this.expose(&node, Type::Node, Access::Writable);
            statements.extend(this.body());
            statements.extend(this.show(&node, Type::Node));
            statements.push(format!("dispose({pointer})"));
            Some(statements)
        })
    }

    pub(super) fn stack_operation(&mut self) -> Option<Statements> {
        if self.reach().writes_from > 0 {
            return None;
        }
        let target = self.without_calls(|this| this.place(Type::Integer, Usage::Write, 1))?;
        self.declare_global(STACK, Type::Link);
        self.with_temporary(Type::Link, |this, top| {
            if this.chance(60) {
                return Some(vec![
                    format!("new({top})"),
                    format!("{top}^.key := {}", this.integer_within(-LIMIT, LIMIT, 1)),
                    format!("{top}^.next := {STACK}"),
                    format!("{STACK} := {top}"),
                ]);
            }
            let pop = [
                format!("{top} := {STACK}"),
                format!("{target} := {top}^.key"),
                format!("{STACK} := {top}^.next"),
                format!("dispose({top})"),
            ];
            let head = this.pick(&[
                format!("if {STACK} <> nil then"),
                format!("while ({STACK} <> nil) and odd({STACK}^.key) do"),
            ]);
            Some(vec![controlled(&head, &pop)])
        })
    }

    pub(super) fn show_stack(&mut self) -> String {
        let step = [
            format!("writeln({STACK}^.key:5)"),
            format!("{STACK} := {STACK}^.next"),
        ];
        controlled(&format!("while {STACK} <> nil do"), &step)
    }

    pub(super) fn pointer_test(&mut self, depth: usize) -> Option<String> {
        let (left, right) = (
            self.value(Type::Link, depth)?,
            self.value(Type::Link, depth)?,
        );
        Some(format!("{left} {} {right}", self.pick(&["=", "<>"])))
    }
}
