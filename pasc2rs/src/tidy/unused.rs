//! Deals with what rustc would call dead: the author's items get an underscore, and ours go.

use crate::model::Note;
use crate::rust::mentions::{self, in_type, members};
use crate::rust::{File, Item, ItemKind, Name};
use std::collections::{HashMap, HashSet};

/// The names that each name needs, if it is needed itself.
#[derive(Default)]
struct Needs(HashMap<Name, Vec<Name>>);

pub(super) fn mark(file: &mut File) {
    let mut needs = Needs::default();
    file.items.iter().for_each(|item| needs.item(item, None));
    let mut pending = vec![Name::Known("main")];
    if file.is_library || file.placement.is_some() {
        pending = file.items.iter().flat_map(declared).collect();
    }
    let invocations = file
        .items
        .iter()
        .filter(|item| matches!(item.kind, ItemKind::Invocation(_)));
    pending.extend(invocations.flat_map(mentions::of));
    for external in &file.externals {
        external
            .parameters
            .iter()
            .map(|(_, ty)| ty)
            .chain(&external.result)
            .for_each(|ty| in_type(ty, &mut pending));
    }
    // The owner's Rust may use any part of a type that it is given.
    let given: Vec<Name> = file
        .items
        .iter()
        .filter(|item| {
            !file.externals.is_empty() && item.name().is_some_and(|name| pending.contains(&name))
        })
        .flat_map(declared)
        .collect();
    pending.extend(given);
    let mut live = HashSet::new();
    while let Some(name) = pending.pop() {
        if live.insert(name) {
            pending.extend(needs.0.remove(&name).unwrap_or_default());
        }
    }
    let mut mentioned = Needs::default();
    remove_optional(&mut file.items, &live);
    file.items
        .iter()
        .for_each(|item| mentioned.item(item, None));
    let mentioned: HashSet<Name> = mentioned.0.into_values().flatten().collect();
    let is_gone = |name: &Name| !live.contains(name) && !mentioned.contains(name);
    let mut tags = Vec::new();
    // A trait and its `impl`s declare the same methods.
    let mut marked = HashSet::new();
    for item in &mut file.items {
        match &item.kind {
            ItemKind::Alias(name, _) if is_gone(name) => item.kind = ItemKind::Notes,
            // An enum with fields has taken the place of this tag.
            ItemKind::Enum(data) if is_gone(&data.name) && file.replaced.contains(&data.name) => {
                let notes = data.members.iter().filter_map(|member| {
                    Note::described(member.name.spelt(&file.symbols), &member.notes)
                });
                item.notes.extend(notes.collect::<Vec<_>>());
                tags.push(data.name);
                item.kind = ItemKind::Notes;
            }
            ItemKind::Macro(_, name, _) if tags.contains(name) => item.kind = ItemKind::Notes,
            _ => {}
        }
        for name in declared(item) {
            if let Name::Own(symbol) = name
                && !live.contains(&name)
                && marked.insert(name)
            {
                file.symbols[symbol].insert(0, '_');
            }
        }
    }
}

fn declared(item: &Item) -> Vec<Name> {
    let inner = match &item.kind {
        ItemKind::Struct(data) | ItemKind::Enum(data) => {
            let mut names = Vec::from_iter(members(data).map(|member| member.name));
            let mut seen = HashSet::new();
            names.retain(|name| seen.insert(*name));
            names
        }
        _ => item.inner().flat_map(declared).collect(),
    };
    item.name().into_iter().chain(inner).collect()
}

fn remove_optional(items: &mut Vec<Item>, live: &HashSet<Name>) {
    let mut called = Needs::default();
    items.iter().for_each(|item| called.item(item, None));
    let called: HashSet<Name> = called
        .0
        .into_values()
        .flatten()
        .chain(live.iter().copied())
        .collect();
    items.retain_mut(|item| match &mut item.kind {
        ItemKind::Impl { items, implements: None, .. } => { items.retain(|item| !matches!(&item.kind, ItemKind::Function(f) if f.is_optional && !called.contains(&f.name)));
            !items.is_empty()
        }
        _ => true,
    });
}

impl Needs {
    /// What is in the `impl` of a trait is needed by its `owner`.
    fn item(&mut self, item: &Item, owner: Option<Name>) {
        let name = match &item.kind {
            ItemKind::Impl {
                ty,
                implements,
                items,
                ..
            } => {
                return items
                    .iter()
                    .for_each(|item| self.item(item, implements.as_ref().map(|_| *ty)));
            }
            ItemKind::Trait(declared) => {
                for method in item.inner().filter_map(Item::name) {
                    self.0.entry(method).or_default().push(declared.name);
                }
                Some(declared.name)
            }
            ItemKind::Macro(_, ty, _) | ItemKind::Layout(ty, None, _) => Some(*ty),
            _ => owner.or(item.name()),
        };
        if let Some(name) = name {
            self.0.entry(name).or_default().extend(mentions::of(item));
        }
    }
}
