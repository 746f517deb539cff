//! What a program's use of addresses asks of its declarations. That is known only at its end, so
//! such a program is checked again with those needs met, until it has no new ones.

use crate::model::{TypeId, TypeKind, Types};
use crate::source::Span;
use std::collections::{BTreeMap, HashMap, HashSet};

/// Names a class of types in every round of checking, where their ids may differ.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Shape {
    /// What an untyped pointer points to.
    Unknown,
    Record(usize),
    Enumeration(usize),
    String(u64),
    Array(u64, Box<Shape>),
    Subrange(i64, i64),
    Set,
    Pointer,
    Predefined(TypeId),
}

impl Shape {
    pub fn of(types: &Types, ty: TypeId) -> Self {
        let declared = types.list[types.class(ty)].span.start;
        match types.kind(ty) {
            TypeKind::Record(_) | TypeKind::File(_) => Self::Record(declared),
            TypeKind::Enumeration(_) => Self::Enumeration(declared),
            &TypeKind::Array { index, element } => match types.range(index).count() {
                count if types.is_varying(ty) => Self::String(count),
                count => Self::Array(count, Box::new(Self::of(types, element))),
            },
            TypeKind::Subrange(subrange) => Self::Subrange(subrange.range.low, subrange.range.high),
            TypeKind::Set(_) | TypeKind::SetValue(_) => Self::Set,
            TypeKind::Pointer(_) => Self::Pointer,
            _ => Self::Predefined(types.class(ty)),
        }
    }

    /// Whether containers keep such things behind untyped pointers, and give them back unchanged.
    fn is_item(&self) -> bool {
        matches!(self, Self::Record(_) | Self::String(_))
    }
}

/// A place in the source, and what is done there.
pub(super) type Reason = (Span, &'static str);

#[derive(Clone, Default, PartialEq)]
pub(in crate::check) struct Needs {
    /// The variables that need an address, by where they are declared.
    pub(super) lodged: HashSet<Span>,
    /// Likewise the `var` parameters, which are then pointers.
    pub(super) by_address: HashSet<Span>,
    /// The `const` and `var` strings that may be given more than their type holds.
    pub(super) long_strings: HashSet<Span>,
    /// The types whose pointers lead into plain bytes.
    pub(super) in_memory: BTreeMap<Shape, Reason>,
    /// The `for` statements whose variable may be changed while they run.
    pub(super) open_loops: HashSet<Span>,
    /// Whether a `PChar` is more than constant text.
    pub(super) has_pchar: bool,
}

/// What one round has seen.
#[derive(Default)]
pub(super) struct Findings {
    pub needs: Needs,
    /// If a parameter is passed by address or made longer, these must be too.
    pub followers: HashMap<Span, Vec<Span>>,
    /// The parameters that are given something which can have no address.
    pub never_by_address: HashSet<Span>,
    /// The parameters that are to be passed by address, if they can be.
    pub better_by_address: Vec<Span>,
    /// The targets of the pointers that become untyped, and of those that untyped ones become.
    pub hidden: BTreeMap<Shape, Span>,
    pub revealed: BTreeMap<Shape, Span>,
}

impl Findings {
    /// Some parameters, and all that must be passed as they are.
    pub fn with_followers(&self, parameters: impl IntoIterator<Item = Span>) -> HashSet<Span> {
        let (mut all, mut pending) = (HashSet::new(), Vec::from_iter(parameters));
        while let Some(parameter) = pending.pop() {
            if all.insert(parameter) {
                pending.extend(self.followers.get(&parameter).into_iter().flatten());
            }
        }
        all
    }

    pub fn can_be_by_address(&self, parameter: Span) -> bool {
        self.with_followers([parameter])
            .is_disjoint(&self.never_by_address)
    }

    pub fn conclude(mut self) -> Needs {
        let wished = self.better_by_address.iter().copied();
        let possible =
            Vec::from_iter(wished.filter(|&parameter| self.can_be_by_address(parameter)));
        self.needs.by_address.extend(possible);
        self.needs.by_address = self.with_followers(self.needs.by_address.iter().copied());
        self.needs.long_strings = self.with_followers(self.needs.long_strings.iter().copied());
        let may_differ = |shape: &Shape| {
            !self.hidden.contains_key(shape) || self.hidden.len() > 1 && !shape.is_item()
        };
        if self.needs.in_memory.contains_key(&Shape::Unknown)
            || self.revealed.keys().any(may_differ)
        {
            for (shape, span) in self.revealed.into_iter().chain(self.hidden) {
                let why = "this untyped pointer may stand for one of another type";
                self.needs.in_memory.entry(shape).or_insert((span, why));
            }
        }
        self.needs
    }
}
