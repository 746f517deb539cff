//! What each name means at the current point of the program.

use super::Checker;
use super::predefined::Predefined;
use crate::diagnostic::Code;
use crate::model::{ConstId, FieldId, Object, Place, RoutineId, TypeId, VarId};
use crate::source::Span;
use crate::syntax::tree::Name;
use std::collections::{HashMap, HashSet};

/// Suggestions search every visible name, so only the first unknown names get one.
const MOST_SUGGESTIONS: usize = 100;

#[derive(Clone, Debug)]
pub(super) enum Meaning {
    Constant(ConstId),
    /// A value of an enumeration, or `true` or `false`.
    Member(TypeId, i64),
    Type(TypeId),
    Variable(VarId),
    /// A bound of a conformant array.
    Bound(VarId),
    /// A field of the record of a `with` statement.
    Field(Place, FieldId),
    Routine(RoutineId),
    Predefined(Predefined),
    /// A variable that is `absolute` at another.
    Alias(Place),
    /// Something of Turbo Pascal that is no declaration.
    Turbo(super::turbo::Special),
    /// Unknown, and reported as such.
    Unknown,
}

impl Meaning {
    pub fn describe(&self) -> &'static str {
        match self {
            Self::Constant(_) | Self::Member(..) => "a constant",
            Self::Type(_) => "a type",
            Self::Variable(_) | Self::Alias(_) => "a variable",
            Self::Turbo(special) => special.describe(),
            Self::Bound(_) => "a bound of a conformant array",
            Self::Field(..) => "a field",
            Self::Routine(_) => "a routine",
            Self::Predefined(_) => "a standard routine",
            Self::Unknown => "unknown",
        }
    }
}

pub(super) type Block = HashMap<String, (Meaning, Name)>;

#[derive(Default)]
pub(super) struct Scopes {
    blocks: Vec<Block>,
    /// For each block, and each record that is being declared, the names that it has taken from outside.
    borrowed: Vec<HashMap<String, Span>>,
    /// The declarations that something refers to.
    used: HashSet<Span>,
    /// The records of the `with` statements around the current statement.
    pub records: Vec<Place>,
    unknown: HashSet<String>,
    /// For each block, the names that it declares anywhere, and whether each is a routine's.
    pub announced: Vec<HashMap<String, (Span, bool)>>,
}

impl Scopes {
    pub fn open(&mut self) {
        self.resume(Block::new());
    }

    pub fn resume(&mut self, block: Block) {
        self.blocks.push(block);
        self.borrowed.push(HashMap::new());
    }

    pub fn close(&mut self) -> Block {
        self.borrowed.pop();
        self.blocks.pop().unwrap_or_default()
    }

    /// What the current block declares, and nothing refers to.
    pub fn unused(&self) -> impl Iterator<Item = &(Meaning, Name)> {
        self.blocks
            .last()
            .into_iter()
            .flat_map(HashMap::values)
            .filter(|(_, name)| !self.used.contains(&name.span))
    }

    /// Notes that a name is used here.
    pub fn mention(&mut self, name: &Name, covers_block: bool) {
        let Some(depth) = self
            .blocks
            .iter()
            .rposition(|block| block.contains_key(&name.key))
        else {
            return;
        };
        self.used.insert(self.blocks[depth][&name.key].1.span);
        for inner in self.borrowed[depth + 1..]
            .iter_mut()
            .rev()
            .filter(|_| covers_block)
        {
            if inner.contains_key(&name.key) {
                break;
            }
            inner.insert(name.key.clone(), name.span);
        }
    }

    /// Opens the region of a record's fields, which hides no name that is looked up.
    pub fn open_record(&mut self) {
        self.borrowed.push(HashMap::new());
    }

    /// Notes that the records which are being declared use a name that may be declared later.
    pub fn mention_in_records(&mut self, name: &Name) {
        for record in &mut self.borrowed[self.blocks.len()..] {
            record.entry(name.key.clone()).or_insert(name.span);
        }
    }

    pub fn close_record(&mut self) {
        self.borrowed.pop();
    }

    /// Where the program declares a name, unless it is predefined.
    pub fn declaration(&self, name: &Name) -> Option<Span> {
        let mut blocks = self.blocks.iter().skip(1).rev();
        blocks.find_map(|block| Some(block.get(&name.key)?.1.span))
    }

    /// What the current block itself has declared under a name.
    pub fn local(&self, name: &Name) -> Option<&(Meaning, Name)> {
        self.blocks.last()?.get(&name.key)
    }

    pub fn insert(&mut self, name: &Name, meaning: Meaning) {
        if let Some(block) = self.blocks.last_mut() {
            block.insert(name.key.clone(), (meaning, name.clone()));
        }
    }
}

/// The candidate that is most like a misspelt name, if any is close.
pub(super) fn closest<'a>(name: &Name, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let key = name.key.clone();
    let distance = |text: &str| strsim::osa_distance(&key, &text.to_ascii_lowercase());
    let comparable = known.filter(|text| text.len().abs_diff(key.len()) <= 3 && text.len() < 100);
    let (distance, best) = comparable.map(|text| (distance(text), text)).min()?;
    (distance <= key.len() / 3).then_some(best)
}

impl Checker<'_> {
    pub(super) fn declare(&mut self, name: &Name, meaning: Meaning) {
        match self.scopes.local(name) {
            _ if name.is_missing() => {}
            Some((_, earlier)) => self.declared_twice(name, earlier.span),
            None => {
                self.refuse_earlier_use(name);
                self.warn_of_cdc_name(name);
                self.scopes.insert(name, meaning);
            }
        }
    }

    /// In the standard, a name means the same throughout its block or record.
    pub(super) fn refuse_earlier_use(&mut self, name: &Name) {
        if let Some(&used) = self
            .scopes
            .borrowed
            .last()
            .and_then(|borrowed| borrowed.get(&name.key))
        {
            let message = format!("`{}` is used before its declaration", name.text);
            self.error(Code::Undeclared, used, message)
                .related(name.span, "this hides the outer one, also before it")
                .help("`--dialect classic` takes the outer one here");
        }
    }

    pub(super) fn declared_twice(&mut self, name: &Name, earlier: Span) {
        let message = format!("`{}` is declared twice", name.text);
        self.error(Code::DeclaredTwice, name.span, message)
            .related(earlier, "first declared here");
    }

    pub(super) fn find(&self, name: &Name) -> Option<Meaning> {
        let key = name.key.clone();
        let mut records = self.scopes.records.iter().rev();
        let field = records.find_map(|record| {
            if let Some(method) = self.method_of(record, name) {
                return Some(method);
            }
            let field = self.field_named(record.ty, name)?;
            Some(Meaning::Field(record.clone(), field))
        });
        let mut blocks = self.scopes.blocks.iter().rev();
        let declared = field.or_else(|| blocks.find_map(|block| Some(block.get(&key)?.0.clone())));
        // Pascal-H ignored underscores, so WEB programs spell `read_ln` and `max_int`.
        let is_lenient = self.rules.ignores_underscores_in_predefined_names;
        declared.or_else(|| {
            let predefined = self.scopes.blocks.first().filter(|_| is_lenient)?;
            Some(predefined.get(&key.replace('_', ""))?.0.clone())
        })
    }

    /// Reports an unknown name the first time that it is seen.
    pub(super) fn look_up(&mut self, name: &Name) -> Meaning {
        // A `Draw` that is declared further on is the author's own, and no graphics.
        let is_early_use = |meaning: &Meaning| {
            matches!(meaning, Meaning::Turbo(super::turbo::Special::Hardware(_)))
                && self.scopes.announced.iter().any(|block| {
                    block
                        .get(&name.key)
                        .is_some_and(|(later, _)| later.start > name.span.start)
                })
        };
        if let Some(meaning) = self.find(name).filter(|meaning| !is_early_use(meaning)) {
            if let Meaning::Turbo(super::turbo::Special::Hardware(what)) = meaning {
                self.hardware(name.span, &format!("`{}`, {what},", name.text));
                return Meaning::Unknown;
            }
            if !matches!(meaning, Meaning::Field(..)) {
                self.scopes
                    .mention(name, self.rules.names_cover_their_block);
            }
            if let Meaning::Variable(file) = meaning
                && self.standard_files.contains(&file)
            {
                self.require_in_heading(file, name.span);
            }
            return meaning;
        }
        if self.blames_unit(name) {
            return Meaning::Unknown;
        }
        let types = &self.program.types;
        let may_be_field = self.scopes.records.iter().any(|r| types.is_error(r.ty));
        let is_echo =
            may_be_field || self.damage.mentions(&name.text) || self.damage.covers(name.span);
        if name.is_missing() || is_echo || !self.scopes.unknown.insert(name.key.clone()) {
            return Meaning::Unknown;
        }
        let mut blocks = self.scopes.announced.iter().rev();
        if let Some(&(later, is_routine)) = blocks.find_map(|block| block.get(&name.key)) {
            let message = format!("`{}` is not declared yet", name.text);
            let help = if is_routine {
                "move that routine up, or declare it `forward`"
            } else if later.start < name.span.start {
                "a definition cannot use its own name, but after the `^` of a pointer type"
            } else {
                "a name must be declared before it is used"
            };
            self.error(Code::Undeclared, name.span, message)
                .related(later, "its declaration is here")
                .help(help);
            return Meaning::Unknown;
        }
        let declared = self.scopes.blocks.iter().flat_map(HashMap::values);
        let records = self.scopes.records.iter();
        let fields = records.filter_map(|r| self.fields_of(r.ty)).flatten();
        let known = declared
            .map(|(_, name)| &name.text[..])
            .chain(fields.map(|field| &types.fields[field].name[..]));
        let similar = (self.scopes.unknown.len() <= MOST_SUGGESTIONS).then(|| closest(name, known));
        let help = similar.flatten().map(|s| format!("did you mean `{s}`?"));
        let help = if self.rules.refuses_extensions && super::predefined::is_extension(&name.key) {
            Some("`--dialect classic` has it".to_owned())
        } else {
            help
        };
        let message = format!("`{}` is not declared", name.text);
        let error = self.error(Code::Undeclared, name.span, message);
        if let Some(help) = help {
            error.help(help);
        }
        Meaning::Unknown
    }

    pub(super) fn wrong_class(&mut self, name: &Name, meaning: &Meaning, wanted: &str) {
        if !matches!(meaning, Meaning::Unknown) {
            let message = format!("`{}` is {}, not {wanted}", name.text, meaning.describe());
            let declared = self.scopes.declaration(name);
            let error = self.error(Code::WrongClass, name.span, message);
            if let Some(declared) = declared.filter(|_| !matches!(meaning, Meaning::Field(..))) {
                error.related(declared, "declared here");
            }
        }
    }

    pub(super) fn field_named(&self, record: TypeId, name: &Name) -> Option<FieldId> {
        let types = &self.program.types;
        if types.object(record).is_some() {
            let key = |object: &Object| (types.resolve(object.named), name.key.clone());
            return types
                .lineage(record)
                .find_map(|it| self.field_names.get(&key(it)).copied());
        }
        let key = (self.program.types.class(record), name.key.clone());
        self.field_names.get(&key).copied()
    }
}
