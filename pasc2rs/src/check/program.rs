//! Checks the program as a whole: its heading, its units and its main block.

use super::scope::Meaning;
use super::warnings::{warn_of_cdc_heading, warn_of_unset_variables, warn_of_unused_names};
use super::{Checker, directives};
use crate::diagnostic::Code;
use crate::model::{Binding, Role, Routine, TypeKind};
use crate::syntax::tree::{self, HeadingFile};

impl Checker<'_> {
    pub fn program(&mut self, tree: &tree::Program) {
        let name = tree.name.as_ref();
        self.program.routines.add(Routine {
            name: name.map_or("program", |name| &name.text).to_owned(),
            span: name.map(|name| name.span).unwrap_or_default(),
            notes: tree.notes.clone(),
            closing: tree.closing.clone(),
            ..Routine::default()
        });
        self.characters
            .choose(&mut self.program, &self.rules, &mut self.report, tree);
        self.program.form = tree.form;

        self.program.unchecked = self.option_comments.unchecked();
        if let Some(name) = name {
            warn_of_cdc_heading(&self.rules, &mut self.report, name, &tree.files);
        }
        if self.rules.has_sized_integers {
            self.program.types.add_machine_types();
        }
        if self.rules.has_directives {
            self.program.directives = directives::changes(tree);
        }
        self.program.tolerates_stray_reads = self.rules.tolerates_stray_reads;
        self.program.has_open_loops = self.rules.loops_may_change_their_variable;
        if self.rules.has_system_unit {
            // Turbo Pascal 3 had no units, and all their names.
            self.predefine_system_unit(tree.uses.is_empty() && tree.units.is_empty());
        } else {
            self.predefine();
        }
        self.units(tree);
        self.scopes.open();
        self.block(&tree.block);
        if self.rules.heading_binds_files {
            self.bind_files(&tree.files);
        }
        warn_of_unused_names(&self.program, &self.scopes, &mut self.report, self.routine);
        self.settle_passings();
        if self.report.has_errors() {
            self.report.drop_warnings();
        } else {
            warn_of_unset_variables(&self.program, &mut self.report);
        }
    }

    fn bind_files(&mut self, files: &[HeadingFile]) {
        let mut position = 0;
        for (at, HeadingFile { name, read_only }) in files.iter().enumerate() {
            if name.is_missing() {
                continue;
            }
            if let Some(earlier) = files[..at].iter().find(|f| f.name.key == name.key) {
                self.report.declared_twice(name, earlier.name.span);
                continue;
            }
            let declared = self.scopes.local(name).cloned();
            self.scopes.mention(name, false);
            match (&name.key[..], declared) {
                ("input" | "output", None) => {}
                ("input" | "output", Some((_, again))) => {
                    let message = format!("the standard file `{}` is declared again", name.text);
                    self.report
                        .error(Code::StandardFileRedeclared, again.span, message)
                        .related(name.span, "the heading declares it");
                }
                (_, Some((Meaning::Variable(file), _))) => {
                    let (types, variable) =
                        (&self.program.types, &mut self.program.variables[file]);
                    if matches!(types.kind(variable.ty), TypeKind::File(_) | TypeKind::Error) {
                        position += 1;
                        variable.role = Role::File(Binding::External {
                            position,
                            read_only: *read_only,
                        });
                    } else if !self.rules.heading_takes_any_variable {
                        let message = format!("`{}` is in the heading, but is no file", name.text);
                        self.report
                            .error(Code::UndeclaredExternalFile, name.span, message);
                    }
                }
                (_, Some((meaning, declared))) => {
                    let message = format!("`{}` is {}, not a file", name.text, meaning.describe());
                    self.report
                        .error(Code::UndeclaredExternalFile, name.span, message)
                        .related(declared.span, "declared here");
                }
                _ if self.report.damage().mentions(&name.text) => {}
                _ => {
                    let message = format!("the file `{}` is not declared", name.text);
                    self.report
                        .error(Code::UndeclaredExternalFile, name.span, message)
                        .help("declare it among the variables of the program");
                }
            }
        }
    }
}
