//! Compiles many translations as the modules of one executable, and runs each.
//!
//! That shares the start of rustc, the runtime's generic code and the linking, which are most of
//! what a small program costs.

use crate::runner::{Launch, Outcome, Runner, execute};
use pasc2rs::Translation;
use std::fs;
use std::path::Path;
use std::time::Duration;

/// A generated program takes milliseconds.
pub(crate) const PATIENCE: Duration = Duration::from_secs(20);

/// What a program did, or how we failed it.
pub(crate) type Verdict = Result<Outcome, String>;

/// One verdict for each program. Those that rustc refuses do not keep the others from running.
pub(crate) fn run(
    runner: &Runner,
    programs: Vec<Result<Translation, String>>,
    rustc_flags: &[&str],
) -> Vec<Verdict> {
    let scratch = runner.scratch();
    let mut batch = Batch {
        runner,
        folder: scratch.path(),
        rustc_flags,
        verdicts: Vec::new(),
    };
    let mut members = Vec::new();
    for (member, program) in programs.into_iter().enumerate() {
        if let Ok(translation) = &program {
            write_module(batch.folder, member, translation);
            members.push(member);
        }
        batch.verdicts.push(program.err().map(Err));
    }
    batch.run(&members);
    let verdicts = batch.verdicts.into_iter();
    verdicts.map(|it| it.expect("each was judged")).collect()
}

/// Each file keeps its lines, which a traced translation relies on.
fn write_module(folder: &Path, member: usize, translation: &Translation) {
    let folder = folder.join(format!("p{member}"));
    fs::create_dir(&folder).unwrap();
    let write = |name: &str, rust: &str| {
        let rust = rust.replace("crate::", &format!("crate::p{member}::"));
        fs::write(folder.join(format!("{name}.rs")), rust).unwrap();
    };
    let entry = "pub fn batch_entry() -> std::process::ExitCode { main() }";
    write("mod", &format!("{}\n{entry}\n", translation.rust));
    for module in &translation.modules {
        write(&module.name, &module.rust);
    }
}

struct Batch<'a> {
    runner: &'a Runner,
    folder: &'a Path,
    rustc_flags: &'a [&'a str],
    verdicts: Vec<Option<Verdict>>,
}

impl Batch<'_> {
    fn run(&mut self, members: &[usize]) {
        if members.is_empty() {
            return;
        }
        let [root, executable] = ["main.rs", "batch.exe"].map(|name| self.folder.join(name));
        fs::write(&root, root_file(members)).unwrap();
        let own_flags = [
            "-Awarnings",
            "--error-format=short",
            "-Ccodegen-units=1",
            "-Cdebug-assertions=off",
        ];
        let flags = [&own_flags, self.rustc_flags].concat();
        if let Err(errors) = self.runner.compile(&root, &executable, &flags) {
            return self.run_without_culprits(members, errors);
        }
        for &member in members {
            let launch = Launch {
                arguments: &[member.to_string()],
                ..Launch::default()
            };
            self.verdicts[member] = Some(execute(&executable, launch, PATIENCE));
        }
    }

    fn run_without_culprits(&mut self, members: &[usize], errors: String) {
        let mut others = Vec::new();
        for &member in members {
            let folder = self.folder.join(format!("p{member}")).join("");
            let folder = folder.to_string_lossy();
            match errors.lines().find_map(|line| line.strip_prefix(&*folder)) {
                Some(error) => self.verdicts[member] = Some(Err(format!("rustc: {error}"))),
                None => others.push(member),
            }
        }
        match members {
            _ if others.len() < members.len() => self.run(&others),
            [only] => self.verdicts[*only] = Some(Err(errors)),
            // The errors name no program, so halving has to find it.
            _ => {
                let (first, second) = members.split_at(members.len() / 2);
                self.run(first);
                self.run(second);
            }
        }
    }
}

/// Its argument says which program to run.
fn root_file(members: &[usize]) -> String {
    let modules = String::from_iter(members.iter().map(|n| format!("mod p{n};\n")));
    let arm = |n| format!("\"{n}\" => p{n}::batch_entry(),\n");
    let arms = String::from_iter(members.iter().map(arm));
    format!(
        "{modules}fn main() -> std::process::ExitCode {{
            match &std::env::args().nth(1).unwrap()[..] {{ {arms} _ => unreachable!() }}
        }}"
    )
}
