//! Makes a struct literal of fields that are assigned in a row.

use super::float::has_block;
use super::flow::next_code;
use crate::library::{Entry, Property};
use crate::model::Note;
use crate::rust::footprint::{Footprint, Path};
use crate::rust::visit::{Lists, Node, Rewrite, count, mentions, nodes_of};
use crate::rust::{Effect, Expr, File, Function, ItemKind, LocalKind, Name, Stmt, Tagged, Unary};
use std::collections::HashMap;

pub(super) struct Records {
    /// For each field: its struct, and how many fields that has.
    fields: HashMap<Name, (Name, usize)>,
    /// The structs that are yet to get their enums.
    tagged: Vec<Tagged>,
}

impl Records {
    pub fn of(file: &File) -> Self {
        let mut fields = HashMap::new();
        for item in &file.items {
            if let ItemKind::Struct(data) = &item.kind
                && file.state != Some(data.name)
            {
                fields.extend(
                    data.members
                        .iter()
                        .map(|member| (member.name, (data.name, data.members.len()))),
                );
            }
        }
        Self {
            fields,
            tagged: file.tagged.clone(),
        }
    }

    pub fn join_fields(&self, function: &mut Function) {
        let frame = &function.frame;
        let is_temporary = |expr: &Expr| matches!(expr, Expr::Local(l) if frame.locals[*l].kind == LocalKind::Temporary);
        Lists(|list: &mut Vec<Stmt>| {
            let mut at = 0;
            while at < list.len() {
                self.join_at(list, at);
                at += 1;
            }
            for at in (0..list.len()).rev() {
                insert_at(list, at, &is_temporary);
            }
        })
        .list(&mut function.body);
    }

    /// Moves the fields that are set right after a `let` into it.
    pub fn initialise(&self, function: &mut Function) {
        Lists(|list: &mut Vec<Stmt>| {
            for at in (0..list.len()).rev() {
                if let Stmt::Let {
                    local,
                    value: Some(value),
                    ..
                } = &list[at]
                    && let (local, Some([])) = (*local, value.call_with(Property::Blank))
                    && let Some(first) = next_code(list, at)
                    && let Some((literal, end)) = self.row(&list[first..], &Expr::Local(local))
                    && mentions(&literal, local) == 0
                {
                    list.splice(
                        first..first + end,
                        [Stmt::Let {
                            local,
                            annotated: false,
                            value: Some(literal),
                        }],
                    );
                    list.remove(at);
                    // Its comments no longer follow it.
                    for remark in &mut list[at..first - 1] {
                        if let Stmt::Note(note @ Note::Trailing(_)) = remark {
                            *note = Note::Comment(note.text().unwrap_or_default().to_owned());
                        }
                    }
                }
            }
        })
        .list(&mut function.body);
    }

    /// The literal for the fields of a record that a list starts by setting, and where they end.
    fn row(&self, list: &[Stmt], record: &Expr) -> Option<(Expr, usize)> {
        let (path, indexes) = (Path::of(record)?, Footprint::of_indexes(record));
        let (mut fields, mut remarks, mut end) = (Vec::<(Name, Expr)>::new(), Vec::new(), 0);
        for (at, statement) in list
            .iter()
            .enumerate()
            .filter(|(_, statement)| !statement.is_remark())
        {
            let Stmt::Assign(Expr::Field(base, field), value) = statement else {
                break;
            };
            let footprint = Footprint::of(value);
            if **base != *record
                || fields.iter().any(|(earlier, _)| earlier == field)
                || footprint.writes(&path)
                || footprint.interferes(&indexes)
                || !fields.is_empty()
                    && (footprint.touches(&path) && reads_any(value, &fields) || may_jump(value))
            {
                break;
            }
            remarks.extend(
                list[end..at]
                    .iter()
                    .map(|remark| (fields.len(), remark.clone())),
            );
            fields.push((*field, value.clone()));
            end = at + 1;
        }
        let &(name, all) = self.fields.get(&fields.first()?.0)?;
        if self
            .tagged
            .iter()
            .any(|it| it.record == name && !it.is_provisional && !it.allows_literal(&fields))
        {
            return None;
        }
        let has_rest = fields.len() < all;
        (!indexes.touches(&path) && indexes.is_pure()).then_some((
            Expr::Struct {
                path: vec![name],
                fields,
                remarks,
                has_rest,
            },
            end,
        ))
    }

    fn join_at(&self, list: &mut Vec<Stmt>, at: usize) -> Option<()> {
        let Stmt::Assign(Expr::Field(record, first), _) = &list[at] else {
            return None;
        };
        self.fields.get(first)?;
        let (literal, end) = self.row(&list[at..], record)?;
        let is_fresh = list[..at].iter().rev().take(2).rposition(|s| allocation(s).is_some()).is_some_and(|back| {
            matches!((handle(list, at - 1 - back), &**record), (Some((heap, handle, next)), Expr::Index(base, index))
                if next == at && **base == *heap && **index == *handle)
        });
        let is_partial = matches!(literal, Expr::Struct { has_rest: true, .. });
        if end > 1 && (is_fresh || !is_partial) {
            let joined = Stmt::Assign((**record).clone(), literal);
            list.splice(at..at + end, [joined]);
        }
        Some(())
    }
}

/// Whether a value could depend on one of these fields: it names one, or takes more than a field.
fn reads_any(value: &Expr, fields: &[(Name, Expr)]) -> bool {
    let mut found = false;
    nodes_of(value, &mut |node| {
        found |= match node {
            Node::Expr(Expr::Field(_, name)) => fields.iter().any(|(field, _)| field == name),
            Node::Expr(Expr::Call(_, effect, _)) => *effect >= Effect::Acts,
            // A place that is passed could be any field.
            Node::Expr(Expr::Index(base, _)) => matches!(**base, Expr::Unary(Unary::Deref, _)),
            _ => false,
        };
    });
    found
}

pub(super) fn may_jump(value: &Expr) -> bool {
    let mut found = has_block(value);
    nodes_of(value, &mut |node| {
        found |= matches!(node, Node::Expr(Expr::Unary(Unary::Try, _)))
    });
    found
}

/// The pointer that a statement sets to a new variable, and the heap of that.
fn allocation(statement: &Stmt) -> Option<(&Expr, &Expr)> {
    match statement {
        Stmt::Assign(pointer, value) => {
            Some((pointer, value.call_of(Entry::Alloc)?[0].unborrowed()))
        }
        _ => None,
    }
}

/// The heap in which the statement at `at` allocates, the name by which the following statements
/// know the new variable, and where they start.
fn handle(list: &[Stmt], at: usize) -> Option<(&Expr, &Expr, usize)> {
    let (pointer, heap) = allocation(&list[at])?;
    Some(match list.get(at + 1) {
        Some(Stmt::Assign(copy @ Expr::Local(_), source)) if source == pointer => {
            (heap, copy, at + 2)
        }
        _ => (heap, pointer, at + 1),
    })
}

/// Makes `p = heap.insert(value)` of `p = heap.alloc()` and `heap[p] = value`.
fn insert_at(list: &mut Vec<Stmt>, at: usize, is_temporary: &impl Fn(&Expr) -> bool) -> Option<()> {
    let ((pointer, _), (heap, handle, next)) = (allocation(&list[at])?, handle(list, at)?);
    let is_handle = |node: Node| matches!(node, Node::Expr(expr) if expr == handle);
    if handle != pointer && !(is_temporary(handle) && count(&list[next..], is_handle) == 1) {
        return None;
    }
    let Stmt::Assign(Expr::Index(base, index), value) = list.get(next)? else {
        return None;
    };
    let (footprint, path) = (Footprint::of(value), Path::of(pointer)?);
    let indexes = Footprint::of_indexes(pointer);
    if **base != *heap
        || **index != *handle
        || footprint.touches(&path)
        || footprint.touches(&Path::of(heap)?)
        || footprint.interferes(&indexes)
        || indexes.touches(&path)
        || may_jump(value)
    {
        return None;
    }
    let inserted = heap.clone().method(Entry::HeapInsert, vec![value.clone()]);
    let joined = Stmt::Assign(pointer.clone(), inserted);
    list.splice(at..=next, [joined]);
    Some(())
}
