//! What each name means at the current point of the program.

use super::library::classic::Predefined;
use super::library::units::tables::Entry;
use super::types::record::fields_of;
use crate::model::{ConstId, FieldId, Method, Place, RoutineId, TypeId, Types, VarId};
use crate::source::Span;
use crate::syntax::tree::{self, Name, Part};
use std::collections::{HashMap, HashSet};

/// Suggestions search every visible name, so only the first unknown names get one.
const MOST_SUGGESTIONS: usize = 100;

#[derive(Clone, Debug)]
pub(crate) enum Meaning {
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
    /// A routine of a standard unit with rules of its own, by its key.
    Intrinsic(&'static str),
    /// A routine in the table of a standard unit.
    Library(&'static Entry),
    /// A method, and the object that it is called on.
    Method(Place, Method),
    /// What only a PC has, and a phrase that says what it is.
    Hardware(&'static str),
    /// Unknown, and reported as such.
    Unknown,
}

impl Meaning {
    pub fn describe(&self) -> &'static str {
        match self {
            Self::Constant(_) | Self::Member(..) => "a constant",
            Self::Type(_) => "a type",
            Self::Variable(_) | Self::Alias(_) => "a variable",
            Self::Method(..) => "a method",
            Self::Hardware(what) => what,
            Self::Bound(_) => "a bound of a conformant array",
            Self::Field(..) => "a field",
            Self::Routine(_) => "a routine",
            Self::Predefined(_) | Self::Intrinsic(_) | Self::Library(_) => "a standard routine",
            Self::Unknown => "unknown",
        }
    }
}

pub(crate) type Block = HashMap<String, (Meaning, Name)>;

#[derive(Default)]
pub(crate) struct Scopes {
    blocks: Vec<Block>,
    /// For each block, and each record that is being declared, the names that it has taken from
    /// outside.
    borrowed: Vec<HashMap<String, Span>>,
    /// The declarations that something refers to.
    used: HashSet<Span>,
    /// The records of the `with` statements around the current statement.
    records: Vec<Place>,
    /// The names that have been reported as unknown.
    unknown: HashSet<String>,
    /// For each block, the names that it declares anywhere, and whether each is a routine's.
    announced: Vec<HashMap<String, (Span, bool)>>,
    /// The `Self` of the method that is being checked.
    receiver: Option<Place>,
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

    /// The innermost declaration of a name.
    pub fn declared(&self, name: &Name) -> Option<Meaning> {
        let mut blocks = self.blocks.iter().rev();
        blocks.find_map(|block| Some(block.get(&name.key)?.0.clone()))
    }

    pub fn predefined(&self, key: &str) -> Option<Meaning> {
        Some(self.blocks.first()?.get(key)?.0.clone())
    }

    /// Where the current block or record has taken a name from outside.
    pub fn earlier_use(&self, name: &Name) -> Option<Span> {
        self.borrowed.last()?.get(&name.key).copied()
    }

    /// Notes all that a block will declare, so that a use that comes too early can be told so.
    pub fn announce(&mut self, block: &tree::Block) {
        self.announced.push(declared_names(block));
    }

    pub fn drop_announced(&mut self) {
        self.announced.pop();
    }

    /// Where the blocks around declare a name, innermost first, and whether as a routine.
    pub fn announcements(&self, name: &Name) -> impl Iterator<Item = (Span, bool)> {
        let blocks = self.announced.iter().rev();
        blocks.filter_map(|block| block.get(&name.key).copied())
    }

    /// Whether this is the first time that the name is found unknown.
    pub fn note_unknown(&mut self, name: &Name) -> bool {
        self.unknown.insert(name.key.clone())
    }

    /// The visible name, or field of a `with`, that an unknown one may be a misspelling of.
    pub fn suggestion<'a>(&'a self, types: &'a Types, name: &Name) -> Option<&'a str> {
        if self.unknown.len() > MOST_SUGGESTIONS {
            return None;
        }
        let declared = self.blocks.iter().flat_map(HashMap::values);
        let fields = self
            .records
            .iter()
            .filter_map(|record| fields_of(types, record.ty))
            .flatten();
        let known = declared
            .map(|(_, name)| &name.text[..])
            .chain(fields.map(|field| &types.fields[field].name[..]));
        closest(name, known)
    }

    pub fn open_with(&mut self, record: Place) {
        self.records.push(record);
    }

    pub fn close_with(&mut self) {
        self.records.pop();
    }

    /// The records of the `with` statements around, outermost first.
    pub fn records(&self) -> &[Place] {
        &self.records
    }

    pub fn receiver(&self) -> Option<&Place> {
        self.receiver.as_ref()
    }

    pub fn set_receiver(&mut self, receiver: Option<Place>) {
        self.receiver = receiver;
    }
}

/// The candidate that is most like a misspelt name, if any is close.
pub(crate) fn closest<'a>(name: &Name, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let key = name.key.clone();
    let distance = |text: &str| strsim::osa_distance(&key, &text.to_ascii_lowercase());
    let comparable = known.filter(|text| text.len().abs_diff(key.len()) <= 3 && text.len() < 100);
    let (distance, best) = comparable.map(|text| (distance(text), text)).min()?;
    (distance <= key.len() / 3).then_some(best)
}

/// Where a block declares each name, and whether it is a routine's.
fn declared_names(block: &tree::Block) -> HashMap<String, (Span, bool)> {
    let names = block.parts.iter().flat_map(|part| {
        let names: Vec<&Name> = match part {
            Part::Constants(list) => list.iter().map(|constant| &constant.name).collect(),
            Part::Types(list) => list.iter().map(|ty| &ty.name).collect(),
            Part::Variables(groups) => {
                let names = groups.iter().flat_map(|group| &group.names);
                names.map(|(name, _)| name).collect()
            }
            Part::Routine(routine) if routine.owner.is_some() => Vec::new(),
            Part::Routine(routine) => vec![&routine.heading.name],
            Part::Initialised(constant) => vec![&constant.name],
            Part::Labels(_) | Part::Values(_) => Vec::new(),
        };
        let is_routine = matches!(part, Part::Routine(_));
        names
            .into_iter()
            .map(move |name| (name.key.clone(), (name.span, is_routine)))
    });
    names.collect()
}
