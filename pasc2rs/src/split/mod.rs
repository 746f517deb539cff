//! Divides a long translation into modules: types, state, and groups of routines.

mod groups;

use crate::identifier::snake;
use crate::model::Unit;
use crate::model::{Note, Notes};
use crate::rust::mentions::{self, members};
use crate::rust::visit::{Node, nodes};
use crate::rust::{File, Item, ItemKind, Module, Name, Origin, Stmt};
use groups::Routine;
use std::collections::{HashMap, HashSet};

/// A translation of up to about this many lines stays in one file.
const MOST_LINES: usize = 1500;

/// Names that a module would clash with, or that Windows gives no file.
const TAKEN: &[&str] = &[
    "main",
    "lib",
    "types",
    "state",
    "external",
    "std",
    "core",
    "pascal_rt",
    "cdc",
    "iso",
    "debug",
    "turbo",
    "crt",
    "win_crt",
    "dos",
    "strings",
    "printer",
    "overlay",
    "turbo3",
    "bool",
    "char",
    "str",
    "f64",
    "i8",
    "u8",
    "i16",
    "u16",
    "i32",
    "u32",
    "i64",
    "usize",
    "con",
    "prn",
    "aux",
    "nul",
];

pub(crate) fn split(file: &mut File) {
    if file.units.is_empty() && file.items.iter().map(lines).sum::<usize>() <= MOST_LINES {
        return;
    }
    let (mut types, mut state, mut routines) = (Vec::new(), Vec::new(), Vec::new());
    let mut root: Vec<(Item, Option<Name>)> = Vec::new();
    let mut place = |item: Item, owner| match origin(&item) {
        Some(_) => routines.push((item, owner)),
        None => root.push((item, owner)),
    };
    for mut item in std::mem::take(&mut file.items) {
        match &mut item.kind {
            ItemKind::Function(_) => place(item, None),
            ItemKind::Impl {
                ty,
                implements: None,
                items,
                ..
            } if Some(*ty) == file.state => {
                let methods =
                    items.extract_if(.., |method| method.name() != Some(Name::Known("new")));
                methods.for_each(|method| place(method, Some(*ty)));
                if !items.is_empty() {
                    state.push(item);
                }
            }
            _ if item.is_state => state.push(item),
            _ => types.push(item),
        }
    }
    let units = take_units(file, &mut types, &mut routines);
    for (name, summary, items) in [
        ("types", "The program's constants and types.", types),
        ("state", "The variables that the routines share.", state),
    ] {
        if !items.is_empty() {
            file.modules.push(Module {
                name: name.to_owned(),
                notes: vec![Note::Comment(summary.to_owned())],
                items: items.into_iter().map(Item::public).collect(),
            });
        }
    }
    let has_units = !units.is_empty();
    for (unit, items) in units {
        let name = module_name(&snake(&unit.name), &file.modules);
        file.modules.push(Module {
            name,
            notes: unit.notes,
            items,
        });
    }
    if has_units && (1..=MOST_LINES).contains(&routines.iter().map(|(item, _)| lines(item)).sum()) {
        let notes = vec![Note::Comment("The program's own routines.".to_owned())];
        file.modules.push(Module {
            name: module_name("routines", &file.modules),
            notes,
            items: gathered(routines),
        });
    } else {
        add_routines(file, routines);
    }
    file.items = gathered(root);
    publish(file);
}

/// Each unit of Turbo Pascal keeps what it declares, but for its variables.
fn take_units(
    file: &mut File,
    types: &mut Vec<Item>,
    routines: &mut Vec<(Item, Option<Name>)>,
) -> Vec<(Unit, Vec<Item>)> {
    let take = |unit: Unit| {
        let is_inside =
            |at: Option<usize>| at.is_some_and(|at| (unit.span.start..unit.span.end).contains(&at));
        let mut items = Vec::from_iter(
            types
                .extract_if(.., |item| is_inside(item.position))
                .map(Item::public),
        );
        let own = routines.extract_if(.., |(item, _)| {
            is_inside(origin(item).map(|origin| origin.position))
        });
        items.extend(gathered(own.collect()));
        (unit, items)
    };
    std::mem::take(&mut file.units)
        .into_iter()
        .map(take)
        .filter(|(_, items)| !items.is_empty())
        .collect()
}

fn origin(item: &Item) -> Option<Origin> {
    match &item.kind {
        ItemKind::Function(function) => function.origin,
        _ => None,
    }
}

/// Roughly how long an item is in print.
fn lines(item: &Item) -> usize {
    let notes = |notes: &Notes| {
        notes
            .iter()
            .map(|note| note.text().map_or(1, |text| text.lines().count()))
            .sum::<usize>()
    };
    notes(&item.notes)
        + match &item.kind {
            ItemKind::Struct(data) | ItemKind::Enum(data) => {
                4 + members(data)
                    .map(|member| 1 + notes(&member.notes))
                    .sum::<usize>()
            }
            ItemKind::Impl { .. } | ItemKind::Trait(_) => {
                3 + item.inner().map(lines).sum::<usize>()
            }
            ItemKind::Function(function) => {
                let mut lines = 3;
                nodes(&function.body, &mut |node| match node {
                    Node::Stmt(Stmt::Line(_)) | Node::Expr(_) => {}
                    Node::Stmt(statement) => {
                        lines += 1 + statement
                            .bodies()
                            .iter()
                            .filter(|body| !body.is_empty())
                            .count()
                    }
                });
                lines
            }
            _ => 1,
        }
}

fn add_routines(file: &mut File, mut items: Vec<(Item, Option<Name>)>) {
    items.sort_by_key(|(item, _)| origin(item).map(|origin| origin.position));
    let names: Vec<Name> = items.iter().filter_map(|(item, _)| item.name()).collect();
    let positions: HashMap<Name, usize> = names.iter().copied().zip(0..).collect();
    let position = |name: Name| positions.get(&name).copied();
    let routines = items.iter().map(|(item, _)| Routine {
        lines: lines(item),
        outer: origin(item).and_then(|origin| position(origin.outer?)),
        callees: mentions::of(item)
            .into_iter()
            .filter_map(position)
            .collect(),
    });
    let routines: Vec<Routine> = routines.collect();
    let mut items = items.into_iter();
    for group in groups::of(&routines) {
        let leaders: Vec<&str> = group
            .leaders
            .iter()
            .map(|&at| file.spell(names[at]))
            .collect();
        let listed: Vec<String> = leaders.iter().map(|name| format!("`{name}`")).collect();
        let summary = match group.count - leaders.len() {
            0 => format!("{}.", listed.join(", ")),
            _ => format!("{}, and the routines that go with them.", listed.join(", ")),
        };
        let module = Module {
            name: module_name(leaders[0], &file.modules),
            notes: vec![Note::Comment(summary)],
            items: gathered(items.by_ref().take(group.count).collect()),
        };
        file.modules.push(module);
    }
}

fn module_name(leader: &str, others: &[Module]) -> String {
    let stem = if leader.is_ascii() {
        leader
    } else {
        "routines"
    };
    let mut names = [stem.to_owned(), format!("{stem}_routines")]
        .into_iter()
        .chain((2..).map(|number| format!("{stem}_{number}")));
    let is_free = |name: &String| {
        !TAKEN.contains(&&name[..]) && others.iter().all(|other| other.name != *name)
    };
    names.find(is_free).unwrap_or_default()
}

/// The free functions, and one `impl` of the methods, with `main` last.
fn gathered(routines: Vec<(Item, Option<Name>)>) -> Vec<Item> {
    let owner = routines.iter().find_map(|(_, owner)| *owner);
    let (mut items, mut methods) = (Vec::new(), Vec::new());
    for (item, owner) in routines {
        if owner.is_some() {
            &mut methods
        } else {
            &mut items
        }
        .push(item);
    }
    items.extend(owner.map(|ty| Item::implementation(ty, None, methods)));
    items.sort_by_key(|item| item.name() == Some(Name::Known("main")));
    items
}

/// Makes public the routines that another module calls.
fn publish(file: &mut File) {
    let needs = |items: &[Item]| {
        items
            .iter()
            .flat_map(mentions::of)
            .collect::<HashSet<Name>>()
    };
    let lists = file
        .modules
        .iter()
        .map(|module| &module.items)
        .chain([&file.items]);
    let needed: Vec<HashSet<Name>> = lists.map(|items| needs(items)).collect();
    for (own, module) in file.modules.iter_mut().enumerate() {
        let show = |item: &mut Item| {
            let is_needed = |name| {
                needed
                    .iter()
                    .enumerate()
                    .any(|(at, names)| at != own && names.contains(&name))
            };
            item.is_public |= item.name().is_some_and(is_needed);
        };
        for item in &mut module.items {
            match &mut item.kind {
                ItemKind::Impl {
                    implements: None,
                    items,
                    ..
                } => items.iter_mut().for_each(show),
                _ => show(item),
            }
        }
    }
}
