//! Translates a program, compiles it with rustc and runs it.

use pasc2rs::{Options, Source};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use tempfile::TempDir;
use wait_timeout::ChildExt;

/// Only ends a test that would hang.
pub const PATIENCE: Duration = Duration::from_secs(120);

/// What `date` and `time` give in a test: 1974-11-05 at 13:07:09.
const EPOCH_SECONDS: &str = "152888829";

/// The kinds of Rust that one program is translated to. All must behave alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// What `translate` writes.
    Kept,
    /// What `build` and `run` compile.
    Traced,
    /// The same, with no proof relied on.
    BottomRungs,
}

impl Form {
    pub const ALL: [Self; 3] = [Self::Kept, Self::Traced, Self::BottomRungs];

    pub fn options(self) -> Options {
        let mut options = Options::default();
        options.traced = self != Self::Kept;
        options.honours_dump_option = self != Self::Kept;
        options.bottom_rungs = self == Self::BottomRungs;
        options
    }
}

/// What a program did, or what the translator said in refusing it.
#[derive(Debug, PartialEq, Eq)]
pub struct Outcome {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

/// How to compile and start a program.
#[derive(Clone, Copy, Default)]
pub struct Launch<'a> {
    pub rustc_flags: &'a [&'a str],
    pub stdin: &'a [u8],
    pub arguments: &'a [String],
    /// Where its files are. By default it has an empty folder.
    pub folder: Option<&'a Path>,
}

/// Holds a compiled runtime.
pub struct Runner {
    folder: TempDir,
}

impl Default for Runner {
    fn default() -> Self {
        let runner = Self {
            folder: tempfile::tempdir().unwrap(),
        };
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../pascal-rt/src/lib.rs");
        let flags = [
            "--crate-type=rlib",
            "--crate-name=pascal_rt",
            r#"--cfg=feature="turbo""#,
            "-Copt-level=1",
        ];
        rustc(&root, &runner.runtime(), &flags).unwrap();
        runner
    }
}

impl Runner {
    fn runtime(&self) -> PathBuf {
        self.folder.path().join("libpascal_rt.rlib")
    }

    /// An empty folder that lasts no longer than the runner.
    pub(crate) fn scratch(&self) -> TempDir {
        tempfile::tempdir_in(self.folder.path()).unwrap()
    }

    pub(crate) fn compile(&self, root: &Path, out: &Path, flags: &[&str]) -> Result<(), String> {
        let runtime = format!("--extern=pascal_rt={}", self.runtime().display());
        rustc(root, out, &[&[&runtime[..]], flags].concat())
    }

    /// Has rustdoc run the examples in a library's documentation. Gives its report.
    pub fn doctest(&self, rust: &str) -> String {
        let scratch = self.scratch();
        let root = scratch.path().join("lib.rs");
        fs::write(&root, rust).unwrap();
        let done = Command::new(std::env::var_os("RUSTDOC").unwrap_or("rustdoc".into()))
            .args(["--test", "--edition=2024"])
            .arg(format!("--extern=pascal_rt={}", self.runtime().display()))
            .arg(root)
            .output()
            .unwrap();
        String::from_utf8_lossy(&[done.stdout, done.stderr].concat()).into_owned()
    }

    /// Has rustc check many programs at once, each as a module with its name.
    pub fn check_rust(&self, programs: &[(String, String)], lints: &[&str]) -> Result<(), String> {
        let scratch = self.scratch();
        let (root, mut modules) = (scratch.path().join("lib.rs"), String::new());
        for (name, rust) in programs {
            fs::write(root.with_file_name(format!("{name}.rs")), rust).unwrap();
            modules += &format!("mod {name};\n");
        }
        fs::write(&root, modules).unwrap();
        let flags = [&["--crate-type=lib", "--emit=metadata"], lints].concat();
        self.compile(&root, &root.with_extension("rmeta"), &flags)
    }

    /// An error is a fault of ours: Rust that does not compile, a crash or a hang.
    pub fn run(
        &self,
        source: &Source,
        options: &Options,
        launch: Launch,
    ) -> Result<Outcome, String> {
        match pasc2rs::translate(source, options) {
            Ok(translation) => self
                .build(&translation.rust, launch.rustc_flags)?
                .run(launch),
            Err(errors) => Ok(Outcome {
                status: 1,
                stdout: String::new(),
                stderr: errors.to_string(),
            }),
        }
    }

    /// Compiles the root file of a program.
    pub fn build(&self, rust: &str, flags: &[&str]) -> Result<Executable, String> {
        let executable = Executable(self.scratch());
        let root = executable.0.path().join("main.rs");
        fs::write(&root, rust).unwrap();
        self.compile(&root, &executable.path(), flags)?;
        Ok(executable)
    }
}

/// A compiled program, in a folder of its own.
pub struct Executable(TempDir);

impl Executable {
    fn path(&self) -> PathBuf {
        self.0.path().join("program.exe")
    }

    pub fn run(&self, launch: Launch) -> Result<Outcome, String> {
        let outcome = execute(&self.path(), launch, PATIENCE)?;
        match outcome.status {
            0 | 1 => Ok(outcome),
            // In Turbo Pascal, the status is the number of the error.
            status if outcome.stderr.contains(&format!("(error {status})")) => Ok(outcome),
            status => Err(format!(
                "the program crashed ({status}): {}",
                outcome.stderr
            )),
        }
    }
}

/// Runs a program, which may end with any status. Its streams are files beside it.
pub(crate) fn execute(path: &Path, launch: Launch, patience: Duration) -> Result<Outcome, String> {
    let [input, output, errors] = ["stdin", "stdout", "stderr"].map(|it| path.with_file_name(it));
    fs::write(&input, launch.stdin).unwrap();
    let mut child = Command::new(path)
        .args(launch.arguments)
        .env("SOURCE_DATE_EPOCH", EPOCH_SECONDS)
        .current_dir(launch.folder.or(path.parent()).unwrap())
        .stdin(File::open(input).unwrap())
        .stdout(File::create(&output).unwrap())
        .stderr(File::create(&errors).unwrap())
        .spawn()
        .map_err(|error| error.to_string())?;
    let Some(status) = child.wait_timeout(patience).unwrap() else {
        child.kill().and_then(|()| child.wait()).unwrap();
        return Err("the program does not end".to_owned());
    };
    let [stdout, stderr] =
        [output, errors].map(|file| String::from_utf8_lossy(&fs::read(file).unwrap()).into_owned());
    match status.code() {
        Some(status) => Ok(Outcome {
            status,
            stdout,
            stderr,
        }),
        None => Err(format!("the program crashed ({status}): {stderr}")),
    }
}

fn rustc(root: &Path, out: &Path, flags: &[&str]) -> Result<(), String> {
    let mut command = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    let done = command
        .arg(root)
        .arg("--edition=2024")
        .args(flags)
        .arg("-o")
        .arg(out)
        .output()
        .unwrap();
    match done.status.success() {
        true => Ok(()),
        false => Err(format!(
            "rustc refused the translation:\n{}",
            String::from_utf8_lossy(&done.stderr)
        )),
    }
}
