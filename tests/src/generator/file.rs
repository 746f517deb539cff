//! Temporary files. Between statements each is open for writing, after a whole line if it is text.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{Statements, controlled},
    place::Usage,
    scope::Access,
    statement::DEPTH,
    types::{LIMIT, Type},
};

impl Generator {
    /// Free Pascal cannot reset an empty file, so none is left empty.
    pub(super) fn restart_file(&mut self, file: &str, ty: Type) -> Statements {
        let first = self.rng.u8(..);
        let write = match ty {
            Type::Text => format!("writeln({file}, {first}:5, '/q')"),
            _ => format!("write({file}, {first})"),
        };
        vec![format!("rewrite({file})"), write]
    }

    fn any_file(&mut self) -> Option<(String, Type)> {
        let ty = self.pick(&[Type::Tape, Type::Text]);
        Some((self.place(ty, Usage::Fixed, 0)?, ty))
    }

    pub(super) fn file_write(&mut self) -> Option<Statements> {
        let (file, ty) = self.any_file()?;
        if ty == Type::Tape && self.tries(Feature::ClassicRules, 60) {
            return Some(self.scoped(|this| this.write_through_buffer(&file)));
        }
        let number = self.integer_within(-LIMIT, LIMIT, DEPTH);
        if ty == Type::Tape {
            return Some(vec![format!("write({file}, {number})")]);
        }
        // A call in the middle of the line could read the file back.
        let letter = self.without_calls(|this| this.character(1));
        Some(vec![format!("writeln({file}, {number}:5, '/', {letter})")])
    }

    fn write_through_buffer(&mut self, file: &str) -> Statements {
        self.hold_files();
        let buffer = format!("{file}^");
        let mut statements = Statements::from_iter(self.assign(&buffer, Type::Integer));
        self.expose(&buffer, Type::Integer, Access::Writable);
        statements.extend(
            self.any_call()
                .or_else(|| self.update())
                .into_iter()
                .flatten(),
        );
        statements.push(format!("put({file})"));
        statements
    }

    /// Reads a file to its end, and starts it anew.
    pub(super) fn file_read(&mut self) -> Option<Statements> {
        let (file, ty) = self.any_file()?;
        let body = self.with_temporary(Type::Integer, |this, number| {
            this.hold_files();
            let mut body = match ty {
                Type::Text => vec![format!("readln({file}, {number})")],
                _ if this.tries(Feature::ClassicRules, 50) => {
                    vec![format!("{number} := {file}^"), format!("get({file})")]
                }
                _ => vec![format!("read({file}, {number})")],
            };
            this.expose(number, Type::Integer, Access::Writable);
            body.extend(this.loop_body());
            body.extend(this.show(number, Type::Integer));
            body
        });
        let mut statements = vec![
            format!("reset({file})"),
            controlled(&format!("while not eof({file}) do"), &body),
        ];
        statements.extend(self.restart_file(&file, ty));
        Some(statements)
    }

    fn hold_files(&mut self) {
        self.context.holds_fragile = true;
        self.context.forbids_jumps = true;
    }

    /// Prints a file and leaves it at its end, so this is only for one that is not used again.
    pub(super) fn show_file(&mut self, file: &str, ty: Type) -> Statements {
        let component = if ty == Type::Text {
            Type::Char
        } else {
            Type::Integer
        };
        self.with_temporary(component, |this, item| {
            let copy = [
                format!("read({file}, {item})"),
                format!("write({})", this.write_item(item, component)),
            ];
            let at_end = if ty == Type::Text { "eoln" } else { "eof" };
            let mut copying = controlled(&format!("while not {at_end}({file}) do"), &copy);
            if ty == Type::Text {
                let line = [copying, format!("readln({file})")];
                copying = controlled(&format!("while not eof({file}) do"), &line);
            }
            vec![format!("reset({file})"), copying]
        })
    }
}
