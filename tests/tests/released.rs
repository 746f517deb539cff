//! Holds the runtime and the translator to what earlier releases wrote: see `released/README.md`.
//!
//! This calls rustc itself, since a frozen program may have modules, any status, or a runtime
//! without checks.

use libtest_mimic::{Arguments, Failed, Trial};
use pasc2rs::{Options, Reading, Source};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::sync::{Arc, OnceLock};
use tempfile::TempDir;
use wait_timeout::ChildExt;

/// The time at which the outputs were recorded.
const EPOCH_SECONDS: &str = "152888829";

fn main() -> ExitCode {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("released");
    let runtimes = Arc::new(Runtimes::new());
    let mut trials = Vec::new();
    let mut add = |kind: &str, folder: &Path, check: fn(&Runtimes, &Path) -> Outcome| {
        let name = format!("{kind}::{}", folder.file_name().unwrap().display());
        let (runtimes, folder) = (runtimes.clone(), folder.to_owned());
        trials.push(Trial::test(name, move || check(&runtimes, &folder)));
    };
    for folder in entries(&root.join("programs")) {
        add("program", &folder, check_program);
    }
    for folder in entries(&root.join("files")) {
        add("files_of_old_translation", &folder, check_old_translation);
        add("files_of_new_translation", &folder, check_new_translation);
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

type Outcome<T = ()> = Result<T, Failed>;

/// A released translation compiles against today's runtime, and does what it did.
fn check_program(runtimes: &Runtimes, folder: &Path) -> Outcome {
    let flags = fs::read_to_string(folder.join("flags")).unwrap_or_default();
    let words: Vec<&str> = flags.split_whitespace().collect();
    let arguments = words.split(|&word| word == "--").nth(1).unwrap_or(&[]);
    let runtime = runtimes.get(flags.contains("--checks off"))?;
    let program = Program::new()?;
    if flags.contains("--lib") {
        let library = program.0.path().join("liblibrary.rlib");
        let kind = ["--crate-type=rlib", "--crate-name=library"];
        rustc(&folder.join("src/lib.rs"), &library, Some(&runtime), &kind)?;
        let link = format!("--extern=library={}", library.display());
        program.build(&folder.join("caller.rs"), &runtime, &[&link])?;
    } else if folder.join("src").is_dir() {
        // As in the profile of a project of Turbo Pascal.
        let checks = format!("-Coverflow-checks={}", !flags.contains("--dialect turbo"));
        program.build(&folder.join("src/main.rs"), &runtime, &[&checks])?;
    } else {
        program.build(&folder.join("main.rs"), &runtime, &[])?;
    }
    let input = fs::read(folder.join("stdin")).unwrap_or_default();
    let status = match fs::read_to_string(folder.join("status")) {
        Ok(status) => status.trim().parse()?,
        Err(_) => 0,
    };
    let output = program.run(arguments, &input, tempfile::tempdir()?.path(), status)?;
    compare(&folder.join("stdout"), &output)
}

fn check_old_translation(runtimes: &Runtimes, folder: &Path) -> Outcome {
    let program = Program::new()?;
    program.build(&folder.join("main.rs"), &runtimes.get(false)?, &[])?;
    check_files(&program, folder)
}

fn check_new_translation(runtimes: &Runtimes, folder: &Path) -> Outcome {
    let name = folder.file_name().unwrap().to_string_lossy();
    let mut options = Options::default();
    options.dialect = name.split('_').next().unwrap().parse()?;
    let source = Source::read(folder.join("program.pas"), &Reading::default())?;
    let program = Program::new()?;
    let root = program.0.path().join("main.rs");
    fs::write(&root, pasc2rs::translate(&source, &options)?.rust)?;
    program.build(&root, &runtimes.get(false)?, &[])?;
    check_files(&program, folder)
}

/// Given `r`, the program prints each file and copies it. Given `w`, it makes the files afresh.
fn check_files(program: &Program, folder: &Path) -> Outcome {
    let stored = entries(&folder.join("v1"));
    let (reading, writing) = (tempfile::tempdir()?, tempfile::tempdir()?);
    for file in &stored {
        fs::copy(file, reading.path().join(file.file_name().unwrap()))?;
    }
    let printed = program.run(&[], b"r\n", reading.path(), 0)?;
    compare(&folder.join("stdout"), &printed)?;
    program.run(&[], b"w\n", writing.path(), 0)?;
    for file in &stored {
        let name = file.file_name().unwrap().to_string_lossy();
        compare(file, &fs::read(reading.path().join(&*name))?)?;
        compare(file, &fs::read(reading.path().join(format!("{name}2")))?)?;
        compare(file, &fs::read(writing.path().join(&*name))?)?;
    }
    Ok(())
}

fn compare(recorded: &Path, written: &[u8]) -> Outcome {
    let expected = fs::read(recorded)?;
    if expected == written {
        return Ok(());
    }
    let (name, was, is) = (
        recorded.display(),
        expected.escape_ascii(),
        written.escape_ascii(),
    );
    Err(format!("{name} holds\n{was}\nbut the program wrote\n{is}").into())
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    assert!(!paths.is_empty(), "{} is empty", folder.display());
    paths.sort();
    paths
}

/// Today's runtime, with its checks and without, each compiled when it is first needed.
struct Runtimes {
    folder: TempDir,
    built: [OnceLock<Outcome<PathBuf>>; 2],
}

impl Runtimes {
    fn new() -> Self {
        Self {
            folder: tempfile::tempdir().unwrap(),
            built: Default::default(),
        }
    }

    fn get(&self, is_unchecked: bool) -> Outcome<PathBuf> {
        let build = || {
            let feature = if is_unchecked { "unchecked" } else { "turbo" };
            let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../pascal-rt/src/lib.rs");
            let folder = self.folder.path().join(feature);
            fs::create_dir(&folder)?;
            let library = folder.join("libpascal_rt.rlib");
            let cfg = format!(r#"--cfg=feature="{feature}""#);
            let flags = ["--crate-type=rlib", "--crate-name=pascal_rt", &cfg];
            rustc(&root, &library, None, &flags)?;
            Ok(library)
        };
        self.built[usize::from(is_unchecked)]
            .get_or_init(build)
            .clone()
    }
}

/// An executable, in a folder of its own.
struct Program(TempDir);

impl Program {
    fn new() -> Outcome<Self> {
        Ok(Self(tempfile::tempdir()?))
    }

    fn path(&self) -> PathBuf {
        self.0.path().join("program.exe")
    }

    fn build(&self, root: &Path, runtime: &Path, flags: &[&str]) -> Outcome {
        rustc(root, &self.path(), Some(runtime), flags)
    }

    /// Gives the standard output of a run that must end with `status`.
    fn run(
        &self,
        arguments: &[&str],
        input: &[u8],
        folder: &Path,
        status: i32,
    ) -> Outcome<Vec<u8>> {
        let [stdin, stdout, stderr] =
            ["stdin", "stdout", "stderr"].map(|name| self.0.path().join(name));
        fs::write(&stdin, input)?;
        let mut child = Command::new(self.path())
            .args(arguments)
            .env("SOURCE_DATE_EPOCH", EPOCH_SECONDS)
            .current_dir(folder)
            .stdin(File::open(stdin)?)
            .stdout(File::create(&stdout)?)
            .stderr(File::create(&stderr)?)
            .spawn()?;
        let Some(ended) = child.wait_timeout(pasc2rs_tests::PATIENCE)? else {
            child.kill().and_then(|()| child.wait())?;
            return Err("the program does not end".into());
        };
        if ended.code() != Some(status) {
            let said = String::from_utf8_lossy(&fs::read(stderr)?).into_owned();
            return Err(format!("expected status {status}, but got {ended}: {said}").into());
        }
        Ok(fs::read(stdout)?)
    }
}

/// Warnings are no break: a later rustc may find new ones in old code.
fn rustc(root: &Path, out: &Path, runtime: Option<&Path>, flags: &[&str]) -> Outcome {
    let mut command = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    command.args(["--edition=2024", "-Awarnings"]).args(flags);
    if let Some(runtime) = runtime {
        command.arg(format!("--extern=pascal_rt={}", runtime.display()));
        command.arg("-L").arg(runtime.parent().unwrap());
    }
    let done = command.arg(root).arg("-o").arg(out).output()?;
    match done.status.success() {
        true => Ok(()),
        false => Err(String::from_utf8_lossy(&done.stderr).into()),
    }
}
