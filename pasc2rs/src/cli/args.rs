//! The subcommands and their flags. The doc comments here are the text of `--help`.

use clap::{Args, Parser, Subcommand, ValueEnum};
use clap_complete::Shell;
use pasc2rs::{Diagnostics, Encoding, Options, Reading};
use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  pasc2rs run tally.pas < numbers.txt     Build a program and run it
  pasc2rs translate tally.pas -o tally    Write a Cargo project
  pasc2rs translate tally.pas -o -        Show the Rust
  pasc2rs explain 104                     Say what error[104] means

Status:
  1  The Pascal has errors
  2  A wrong call, a file that cannot be read or written, or no Rust toolchain
  3  A bug in pasc2rs";

const TRANSLATE_EXAMPLES: &str = "\
Examples:
  pasc2rs translate tally.pas                           Write the Cargo project `tally`
  pasc2rs translate tally.pas --report review.html      Also a page with Pascal and Rust side by side
  pasc2rs translate tally.pas --test-input numbers.txt  Also a test of what it prints for that input
  pasc2rs translate tally.pas --member -o tools/tally   Write a member of your Cargo workspace
  pasc2rs translate sums.pas --lib -o src/sums.rs       Write one file for a crate of yours";

const BUILD_EXAMPLES: &str = "\
Examples:
  pasc2rs build tally.pas -o tally --release
  pasc2rs build plot.pas -o plot --extern pen.rs";

const RUN_EXAMPLES: &str = "\
Examples:
  pasc2rs run tally.pas < numbers.txt       Give the program its input
  pasc2rs run audit.pas -- ledger=in.dat    Bind a file of its heading
  pasc2rs run tally.pas --checks full       Look for undefined values";

const CHECK_EXAMPLES: &str = "\
Examples:
  pasc2rs check *.pas
  pasc2rs check deck.pas --dialect cdc --columns 72 --listing";

/// Translates Pascal to safe, readable Rust
#[derive(Parser)]
#[command(name = "pasc2rs", version, after_help = EXAMPLES, args_override_self = true)]
pub struct Call {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub messages: Messages,
}

#[derive(Subcommand)]
pub enum Command {
    /// Write a program as a Cargo project, or as one Rust file
    #[command(after_help = TRANSLATE_EXAMPLES)]
    Translate(Translate),
    /// Compile a program to an executable
    #[command(after_help = BUILD_EXAMPLES)]
    Build(Build),
    /// Compile a program, unless it is unchanged, and run it
    #[command(after_help = RUN_EXAMPLES)]
    Run(Run),
    /// Report the errors in programs, and write nothing
    #[command(after_help = CHECK_EXAMPLES)]
    Check(Check),
    /// Say what an error means, with an example and its fix
    Explain {
        /// The number in a message, such as 104 for `error[104]`, or that of a run-time error of Turbo Pascal
        #[arg(value_parser = error_number)]
        number: u16,
    },
    /// Manage the cache of compiled programs
    #[command(subcommand)]
    Cache(CacheAction),
    /// Print a script that completes this command's arguments in a shell
    Completions { shell: Shell },
}

#[derive(Subcommand)]
pub enum CacheAction {
    /// Remove all that is not in use
    Clear,
}

#[derive(Args)]
#[command(next_help_heading = "Messages")]
pub struct Messages {
    /// The form of messages
    #[arg(long, global = true, value_enum, default_value_t, value_name = "FORM")]
    pub message_format: MessageFormat,
    /// When messages are in colour
    #[arg(long, global = true, value_enum, default_value_t, value_name = "WHEN")]
    pub color: Colour,
    /// Show at most so many messages about one program
    #[arg(long, global = true, default_value_t = Diagnostics::MOST_SHOWN, value_name = "N")]
    pub max_messages: NonZeroUsize,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum MessageFormat {
    /// With excerpts of the source
    #[default]
    Human,
    /// One object on each line of standard error
    Json,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Colour {
    /// On a terminal, unless NO_COLOR is set
    #[default]
    Auto,
    Always,
    Never,
}

#[derive(Args)]
pub struct Translate {
    #[command(flatten)]
    pub program: Program,
    /// A folder, a file that ends in .rs, or - for standard output [default: a folder named after FILE]
    #[arg(short, long, value_name = "PLACE")]
    pub output: Option<PathBuf>,
    /// Write a library, with public routines and no `main`
    #[arg(long)]
    pub lib: bool,
    /// Write a member of the Cargo workspace around the folder; members share one runtime
    #[arg(long)]
    pub member: bool,
    /// Overwrite files that were edited, or that pasc2rs did not write
    #[arg(long)]
    pub force: bool,
    /// Do not run rustfmt
    #[arg(long)]
    pub no_fmt: bool,
    /// Say where the Rust had to take a plainer form, and why
    #[arg(short, long)]
    pub verbose: bool,
    /// Also write a page that shows the Pascal and the Rust side by side
    #[arg(long, value_name = "FILE.html")]
    pub report: Option<PathBuf>,
    /// Run the program on this input, and record what it does as a test of the project; repeatable
    #[arg(long, value_name = "PATH", conflicts_with = "lib")]
    pub test_input: Vec<PathBuf>,
}

#[derive(Args)]
pub struct Build {
    #[command(flatten)]
    pub compilation: Compilation,
    /// The executable to write
    #[arg(short, long, value_name = "EXE")]
    pub output: PathBuf,
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub compilation: Compilation,
    /// For the program: the files of its heading, by position or as NAME=PATH
    #[arg(last = true)]
    pub args: Vec<OsString>,
}

#[derive(Args)]
pub struct Check {
    /// The Pascal programs, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Print the numbered source, with an arrow and a number under each error
    #[arg(long, conflicts_with = "message_format")]
    pub listing: bool,
    #[command(flatten)]
    pub language: Language,
}

#[derive(Args)]
pub struct Compilation {
    #[command(flatten)]
    pub program: Program,
    /// Optimise fully, which takes longer
    #[arg(long)]
    pub release: bool,
}

#[derive(Args)]
pub struct Program {
    /// The Pascal program, or - for standard input
    pub file: PathBuf,
    #[command(flatten)]
    pub language: Language,
    /// Use only the plainest forms of Rust, which need no proof about the program
    #[arg(long)]
    pub bottom_rungs: bool,
    /// Take it as given that no field of a variant is read as another, so that more records become enums
    #[arg(long)]
    pub strict_variants: bool,
    /// Take the first character of each line of `output` as a line printer's carriage control
    #[arg(long)]
    pub printer: bool,
    /// Rust that defines the program's `extern` routines
    #[arg(long = "extern", value_name = "FILE.rs")]
    pub external: Option<PathBuf>,
}

#[derive(Args)]
pub struct Language {
    /// The Pascal to accept [default: classic, or else turbo]
    #[arg(long, value_enum)]
    pub dialect: Option<Dialect>,
    /// A symbol for Turbo Pascal's {$IFDEF} to find defined
    #[arg(short = 'D', value_name = "SYMBOL")]
    pub define: Vec<String>,
    /// The errors to catch at run time
    #[arg(long, value_enum, default_value_t)]
    pub checks: Checks,
    /// The encoding of the source, such as latin2, koi8-r or cp850; in Turbo Pascal also that of the data [default: guessed]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<Encoding>,
    /// A folder in which to look for included files and units
    #[arg(short = 'I', value_name = "DIR")]
    pub include: Vec<PathBuf>,
    /// Ignore what stands past this column, such as sequence numbers
    #[arg(long, value_name = "N")]
    pub columns: Option<NonZeroUsize>,
    /// Tell names apart by only so many characters
    #[arg(long, value_name = "N")]
    pub significant: Option<NonZeroUsize>,
}

/// Also takes what is pasted from a message, such as `error[104]`.
fn error_number(text: &str) -> Result<u16, &'static str> {
    let digits = text
        .trim_start_matches("error")
        .trim_matches(['[', ']', ':', 'E']);
    digits.parse().or(Err("give a number, such as 104"))
}

fn encoding(name: &str) -> Result<Encoding, &'static str> {
    Encoding::named(name).ok_or("no encoding has this name")
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Dialect {
    /// The 1974 language, with later additions
    #[default]
    Classic,
    /// PASCAL 6000-3.4, as it ran on the CDC
    Cdc,
    /// ISO 7185 level 1, with no extension
    Iso,
    /// Turbo Pascal 3 to 7
    Turbo,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Checks {
    /// Only those that Rust's own safety needs
    Off,
    /// Indexes, subranges, arithmetic, case selectors, pointers and files
    #[default]
    Standard,
    /// Also undefined values and the rest of ISO 7185's errors, with a post-mortem dump; in Turbo Pascal, only undefined values
    Full,
}

impl Default for Messages {
    fn default() -> Self {
        Self {
            message_format: MessageFormat::default(),
            color: Colour::default(),
            max_messages: Diagnostics::MOST_SHOWN,
        }
    }
}

impl Program {
    pub fn options(&self) -> Options {
        let mut options = self.language.options();
        options.bottom_rungs = self.bottom_rungs;
        options.printer = self.printer;
        options.replaces_hardware = self.external.is_some();
        options.strict_variants = self.strict_variants;
        options
    }
}

impl Language {
    pub fn reading(&self) -> Reading {
        let mut reading = Reading::default();
        (reading.folders, reading.encoding) = (self.include.clone(), self.encoding);
        reading
    }

    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.tries_turbo = self.dialect.is_none();
        options.symbols.clone_from(&self.define);
        options.dialect = match self.dialect.unwrap_or_default() {
            Dialect::Turbo => pasc2rs::Dialect::Turbo,
            Dialect::Classic => pasc2rs::Dialect::Classic,
            Dialect::Cdc => pasc2rs::Dialect::Cdc,
            Dialect::Iso => pasc2rs::Dialect::Iso,
        };
        if self.checks == Checks::Full {
            options.checks = pasc2rs::Checks::Full;
        }
        options.columns = self.columns.map(NonZeroUsize::get);
        options.significant = self.significant.map(NonZeroUsize::get);
        options
    }
}

impl Checks {
    /// The features of `pascal-rt` for a translation with these checks.
    pub fn features(self, translation: &pasc2rs::Translation) -> Vec<&'static str> {
        translation
            .features
            .iter()
            .copied()
            .chain(self.feature())
            .collect()
    }

    /// The feature of `pascal-rt` that selects this level.
    fn feature(self) -> Option<&'static str> {
        match self {
            Self::Off => Some("unchecked"),
            Self::Standard | Self::Full => None,
        }
    }
}
