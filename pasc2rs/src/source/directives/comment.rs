//! The comments that start with `$`: switches, and the conditions on what is compiled.

use std::collections::HashSet;

/// The units that come with the compiler, whether or not they are converted.
pub(crate) const STANDARD_UNITS: &[&str] = &[
    "system", "crt", "wincrt", "dos", "windos", "strings", "printer", "overlay", "turbo3", "graph",
    "graph3",
];

/// What Turbo Pascal 7 defines, on a PC with a coprocessor.
const OWN_SYMBOLS: [&str; 4] = ["ver70", "msdos", "cpu86", "cpu87"];
const ON_AT_FIRST: &str = "ADEILSVX";

/// The switches in a comment such as `$R+,I-`.
pub(crate) fn switches(comment: &str) -> Vec<(char, bool)> {
    let items = comment
        .strip_prefix('$')
        .into_iter()
        .flat_map(|list| list.split(','));
    let switch = |item: &str| match item.trim_start().as_bytes() {
        [letter, sign @ (b'+' | b'-'), ..] => {
            Some((char::from(letter.to_ascii_uppercase()), *sign == b'+'))
        }
        _ => None,
    };
    items.map_while(switch).collect()
}

/// The words of later compilers that start with `I`, and so look like `{$Ifile}`.
const LIKE_INCLUDES: &str = "id ieeeerrors imagebase implicitbuild implicitexceptions importeddata \
    includepath info inline interfaces iochecks";

pub(crate) const OBJECT_PASCAL: &str = "Object Pascal, for Delphi or Free Pascal";

/// What a comment that starts with `$` asks for.
#[derive(Clone, Copy)]
pub(crate) enum Directive<'a> {
    /// `IFDEF`, or with false `IFNDEF`.
    IfDefined(&'a str, bool),
    IfSwitched(&'a str),
    /// The `IF` of later compilers, which takes an expression.
    If,
    Else,
    EndIf,
    Define(&'a str),
    Undefine(&'a str),
    Include(&'a str),
    /// Free Pascal's choice of a dialect.
    Mode(&'a str),
    /// What only Delphi and Free Pascal have.
    Modern,
    /// Switches, and all that changes nothing here.
    Other,
}

impl<'a> Directive<'a> {
    pub fn of(comment: &'a str) -> Option<Self> {
        let directive = comment.strip_prefix('$')?;
        let is_letter = |c: char| c.is_ascii_alphabetic();
        let (word, rest) =
            directive.split_at(directive.find(|c| !is_letter(c)).unwrap_or(directive.len()));
        let operand = rest.split_whitespace().next().unwrap_or_default();
        // Version 3 needs no blank before a file's name.
        let joined = directive
            .strip_prefix(['I', 'i'])
            .map(str::trim_end)
            .filter(|name| {
                name.starts_with(is_letter)
                    && !name.contains(|c: char| c.is_whitespace() || "$+,".contains(c))
            });
        let word = word.to_ascii_lowercase();
        Some(match &word[..] {
            _ if let Some(name) = joined.filter(|name| name.contains('.')) => Self::Include(name),
            "ifdef" | "ifndef" => Self::IfDefined(operand, word == "ifdef"),
            "ifopt" => Self::IfSwitched(operand),
            "if" | "ifc" => Self::If,
            "else" => Self::Else,
            "endif" | "ifend" | "endc" => Self::EndIf,
            "define" => Self::Define(operand),
            "undef" => Self::Undefine(operand),
            "mode" => Self::Mode(operand),
            "apptype" | "modeswitch" => Self::Modern,
            "i" | "include" if !operand.is_empty() && !operand.starts_with(['+', '-']) => {
                Self::Include(operand.trim_matches('\''))
            }
            _ if LIKE_INCLUDES.split(' ').any(|known| known == word) => Self::Other,
            _ => joined.map_or(Self::Other, Self::Include),
        })
    }

    pub fn opens_condition(self) -> bool {
        matches!(self, Self::IfDefined(..) | Self::IfSwitched(_) | Self::If)
    }
}

/// The language that a mode of Free Pascal stands for, if it is none that is converted.
pub(crate) fn foreign_mode(mode: &str) -> Option<&'static str> {
    match &mode.to_ascii_lowercase()[..] {
        "tp" | "iso" => None,
        "extendedpascal" => Some("Extended Pascal"),
        "macpas" => Some("Macintosh Pascal"),
        _ => Some(OBJECT_PASCAL),
    }
}

pub(crate) fn refusal(language: &str) -> String {
    format!("this is {language}, which is not converted")
}

pub(super) enum Outcome {
    Done,
    Include(String),
    Failure(String),
}

pub(super) struct Conditions {
    symbols: HashSet<String>,
    on: HashSet<char>,
    /// Whether each open condition holds.
    open: Vec<bool>,
}

impl Conditions {
    pub fn new(symbols: &[String]) -> Self {
        let symbols = symbols.iter().map(|symbol| &symbol[..]).chain(OWN_SYMBOLS);
        Self {
            symbols: symbols.map(str::to_ascii_lowercase).collect(),
            on: ON_AT_FIRST.chars().collect(),
            open: Vec::new(),
        }
    }

    pub fn hold(&self) -> bool {
        !self.open.contains(&false)
    }

    pub fn follow(&mut self, comment: &str) -> Outcome {
        let Some(directive) = Directive::of(comment) else {
            return Outcome::Done;
        };
        match directive {
            Directive::IfDefined(symbol, is_wanted) => {
                let is_defined = self.symbols.contains(&symbol.to_ascii_lowercase());
                self.open.push(is_defined == is_wanted);
            }
            Directive::IfSwitched(switch) => {
                let wanted = switches(&format!("${switch}"));
                self.open.push(
                    wanted
                        .iter()
                        .all(|(letter, is_on)| self.on.contains(letter) == *is_on),
                );
            }
            Directive::If => {
                self.open.push(true);
                if self.hold() {
                    return Outcome::Failure(format!(
                        "Turbo Pascal has only `{{$IFDEF}}`, `{{$IFNDEF}}` and `{{$IFOPT}}`; this condition is {OBJECT_PASCAL}"
                    ));
                }
            }
            Directive::Else | Directive::EndIf => match self.open.pop() {
                Some(holds) => self
                    .open
                    .extend(matches!(directive, Directive::Else).then_some(!holds)),
                None => return Outcome::Failure("this belongs to no `{$IFDEF}`".to_owned()),
            },
            _ if !self.hold() => {}
            Directive::Define(symbol) => _ = self.symbols.insert(symbol.to_ascii_lowercase()),
            Directive::Undefine(symbol) => _ = self.symbols.remove(&symbol.to_ascii_lowercase()),
            Directive::Include(name) => return Outcome::Include(name.to_owned()),
            Directive::Mode(mode) if let Some(language) = foreign_mode(mode) => {
                return Outcome::Failure(refusal(language));
            }
            Directive::Mode(_) | Directive::Modern | Directive::Other => {
                for (letter, is_on) in switches(comment) {
                    self.on.remove(&letter);
                    self.on.extend(is_on.then_some(letter));
                }
            }
        }
        Outcome::Done
    }
}
