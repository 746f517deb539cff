//! Declares names and looks them up, and reports those that are unknown or of the wrong kind.

use super::Checker;
use super::library::classic::is_extension;
use super::objects::methods::method_of;
use super::scope::Meaning;
use super::warnings::warn_of_cdc_name;
use crate::diagnostic::Code;
use crate::dialect::Rules;
use crate::model::{Program, VarId};
use crate::source::Source;
use crate::syntax::tree::{self, Name};

impl Checker<'_> {
    pub fn declare(&mut self, name: &Name, meaning: Meaning) {
        match self.scopes.local(name) {
            _ if name.is_missing() => {}
            Some((_, earlier)) => self.report.declared_twice(name, earlier.span),
            None => {
                self.refuse_earlier_use(name);
                warn_of_cdc_name(&self.rules, &mut self.report, name);
                self.scopes.insert(name, meaning);
            }
        }
    }

    /// In the standard, a name means the same throughout its block or record.
    pub fn refuse_earlier_use(&mut self, name: &Name) {
        if let Some(used) = self.scopes.earlier_use(name) {
            let message = format!("`{}` is used before its declaration", name.text);
            self.report
                .error(Code::Undeclared, used, message)
                .related(name.span, "this hides the outer one, also before it")
                .help("`--dialect classic` takes the outer one here");
        }
    }

    pub fn find(&self, name: &Name) -> Option<Meaning> {
        let mut records = self.scopes.records().iter().rev();
        let field = records.find_map(|record| {
            if let Some(method) = method_of(&self.program.types, record, name) {
                return Some(method);
            }
            let field = self
                .tables
                .field_named(&self.program.types, record.ty, name)?;
            Some(Meaning::Field(record.clone(), field))
        });
        let declared = field.or_else(|| self.scopes.declared(name));
        // Pascal-H ignored underscores, so WEB programs spell `read_ln` and `max_int`.
        let is_lenient = self.rules.ignores_underscores_in_predefined_names;
        declared
            .or_else(|| is_lenient.then(|| self.scopes.predefined(&name.key.replace('_', "")))?)
    }

    /// Reports an unknown name the first time that it is seen.
    pub fn look_up(&mut self, name: &Name) -> Meaning {
        // A `Draw` that is declared further on is the author's own, and no graphics.
        let is_early_use = |meaning: &Meaning| {
            matches!(meaning, Meaning::Hardware(_))
                && self
                    .scopes
                    .announcements(name)
                    .any(|(later, _)| later.start > name.span.start)
        };
        if let Some(meaning) = self.find(name).filter(|meaning| !is_early_use(meaning)) {
            if let Meaning::Hardware(what) = meaning {
                self.hardware.refuse(
                    &self.program,
                    &mut self.report,
                    self.routine,
                    name.span,
                    &format!("`{}`, {what},", name.text),
                );
                return Meaning::Unknown;
            }
            if !matches!(meaning, Meaning::Field(..)) {
                self.scopes
                    .mention(name, self.rules.names_cover_their_block);
            }
            if let Meaning::Variable(file) = meaning
                && self.standard_files.contains(file)
            {
                self.standard_files.require_in_heading(
                    &self.program,
                    &mut self.report,
                    file,
                    name.span,
                );
            }
            return meaning;
        }
        if self
            .hardware
            .blames_unit(&self.program, &mut self.report, self.routine, name)
        {
            return Meaning::Unknown;
        }
        let types = &self.program.types;
        let may_be_field = self.scopes.records().iter().any(|r| types.is_error(r.ty));
        let is_echo = may_be_field
            || self.report.damage().mentions(&name.text)
            || self.report.damage().covers(name.span);
        if name.is_missing() || is_echo || !self.scopes.note_unknown(name) {
            return Meaning::Unknown;
        }
        let announced = self.scopes.announcements(name).next();
        if let Some((later, is_routine)) = announced {
            let message = format!("`{}` is not declared yet", name.text);
            let help = if is_routine {
                "move that routine up, or declare it `forward`"
            } else if later.start < name.span.start {
                "a definition cannot use its own name, but after the `^` of a pointer type"
            } else {
                "a name must be declared before it is used"
            };
            self.report
                .error(Code::Undeclared, name.span, message)
                .related(later, "its declaration is here")
                .help(help);
            return Meaning::Unknown;
        }
        let similar = self.scopes.suggestion(types, name);
        let help = similar.map(|s| format!("did you mean `{s}`?"));
        let help = if self.rules.refuses_extensions && is_extension(&name.key) {
            Some("`--dialect classic` has it".to_owned())
        } else {
            help
        };
        let message = format!("`{}` is not declared", name.text);
        let error = self.report.error(Code::Undeclared, name.span, message);
        if let Some(help) = help {
            error.help(help);
        }
        Meaning::Unknown
    }

    pub fn wrong_class(&mut self, name: &Name, meaning: &Meaning, wanted: &str) {
        if !matches!(meaning, Meaning::Unknown) {
            let message = format!("`{}` is {}, not {wanted}", name.text, meaning.describe());
            let declared = self.scopes.declaration(name);
            let error = self.report.error(Code::WrongClass, name.span, message);
            if let Some(declared) = declared.filter(|_| !matches!(meaning, Meaning::Field(..))) {
                error.related(declared, "declared here");
            }
        }
    }
}

pub(crate) fn name_of(program: &Program, rules: &Rules, variable: VarId) -> tree::Name {
    let variable = &program.variables[variable];
    tree::Name::new(&variable.name, variable.span, rules.significant)
}

/// Whether the program has a word, somewhere.
pub(crate) fn mentions(source: &Source, word: &str) -> bool {
    let mut words = source
        .text()
        .split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    words.any(|other| other.eq_ignore_ascii_case(word))
}
