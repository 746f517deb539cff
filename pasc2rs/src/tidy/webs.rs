//! Splits a variable where one use of it has nothing to do with the next, and finds the
//! assignments that nothing reads.
//!
//! A web is the assignments and reads that are linked by values passing between them.

use super::graph::{Access, Graph, PointId, SiteId, rewrite_sites};
use crate::arena::{Arena, Id};
use crate::library::Entry;
use crate::rust::footprint::Footprint;
use crate::rust::{Effect, Expr, Function, LocalId, LocalKind, Stmt};
use petgraph::unionfind::UnionFind;
use std::collections::{BTreeMap, HashMap};

/// Removing one assignment can leave another unread.
const MOST_ROUNDS: usize = 3;

pub(super) struct Web {
    pub mentions: Vec<PointId>,
    /// Whether it reads the value that the variable has on entry.
    pub is_from_entry: bool,
}

impl Web {
    /// The statement before which its `let` belongs.
    pub fn anchor(&self, graph: &Graph) -> SiteId {
        let site =
            |point: Option<&PointId>| graph.mention(*point.expect("a web has a mention")).site;
        let anchor = graph.anchor(site(self.mentions.first()), site(self.mentions.last()));
        if self.is_from_entry {
            graph.outside_loops(anchor)
        } else {
            anchor
        }
    }

    fn is_read(&self, graph: &Graph) -> bool {
        self.mentions
            .iter()
            .any(|&point| graph.mention(point).access != Access::Assign)
    }
}

pub(super) struct Weaver {
    /// For each point, the last variable that was followed through it, and from which mention.
    visits: Arena<PointId, Option<(LocalId, usize)>>,
}

impl Weaver {
    pub fn new(graph: &Graph) -> Self {
        Self {
            visits: graph.points.table(),
        }
    }

    /// The webs of a variable, in the order of their first mentions.
    pub fn webs(&mut self, graph: &Graph, local: LocalId, mentions: &[PointId]) -> Vec<Web> {
        let (mut links, entry) = (UnionFind::<usize>::new(mentions.len() + 1), mentions.len());
        for (at, &start) in mentions.iter().enumerate() {
            let is_use = graph.mention(start).access != Access::Assign;
            let mut pending = if is_use {
                graph.points[start].before.clone()
            } else {
                Vec::new()
            };
            while let Some(point) = pending.pop() {
                let linked = match self.visits[point] {
                    _ if point.index() == 0 => entry,
                    _ if graph.access(point, local).is_some() => {
                        mentions.binary_search(&point).unwrap_or(at)
                    }
                    Some((visitor, other)) if visitor == local => other,
                    _ => {
                        self.visits[point] = Some((local, at));
                        pending.extend(&graph.points[point].before);
                        continue;
                    }
                };
                links.union(at, linked);
            }
        }
        let mut webs: BTreeMap<usize, Web> = BTreeMap::new();
        for (at, &point) in mentions.iter().enumerate() {
            let is_from_entry = links.equiv(at, entry);
            let web = webs.entry(links.find_mut(at)).or_insert(Web {
                mentions: Vec::new(),
                is_from_entry,
            });
            web.mentions.push(point);
        }
        let mut webs: Vec<Web> = webs.into_values().collect();
        webs.sort_by_key(|web| web.mentions[0]);
        webs
    }
}

pub(super) fn split(function: &mut Function) {
    for _ in 0..MOST_ROUNDS {
        if !remove_unread(function) {
            break;
        }
    }
    let (mut graph, locals) = (Graph::of(&mut function.body), &mut function.frame.locals);
    let mut weaver = Weaver::new(&graph);
    for (local, mentions) in graph
        .mentions(locals)
        .iter()
        .filter(|(_, mentions)| !mentions.is_empty())
    {
        let is_parameter = locals[local].kind == LocalKind::Parameter;
        if !is_parameter && !matches!(locals[local].kind, LocalKind::Variable(_)) {
            continue;
        }
        let (read, unread): (Vec<Web>, Vec<Web>) = weaver
            .webs(&graph, local, mentions)
            .into_iter()
            .partition(|web| web.is_read(&graph));
        let mut is_taken = is_parameter;
        for web in interleaved(&graph, read, is_parameter)
            .into_iter()
            .chain(unread)
        {
            if is_parameter && web.is_from_entry || !std::mem::replace(&mut is_taken, true) {
                continue;
            }
            let mut own = locals[local].clone();
            own.notes.clear();
            own.kind = if is_parameter {
                LocalKind::Temporary
            } else {
                own.kind
            };
            let own = locals.add(own);
            for point in web.mentions {
                graph.points[point]
                    .mention
                    .iter_mut()
                    .for_each(|mention| *mention.local = own);
            }
        }
    }
}

/// Joins the webs of which one would be declared within the life of another.
fn interleaved(graph: &Graph, mut webs: Vec<Web>, is_parameter: bool) -> Vec<Web> {
    let start = |web: &Web| match web.is_from_entry && is_parameter {
        true => PointId::at(0),
        false => graph.sites[web.anchor(graph)].start,
    };
    webs.sort_by_cached_key(start);
    let mut apart: Vec<Web> = Vec::new();
    for mut web in webs {
        while let Some(mut earlier) =
            apart.pop_if(|earlier| earlier.mentions.last() >= Some(&start(&web)))
        {
            let is_in_order = earlier.mentions.last() < web.mentions.first();
            earlier.mentions.append(&mut web.mentions);
            if !is_in_order {
                earlier.mentions.sort_unstable();
            }
            earlier.is_from_entry |= web.is_from_entry;
            web = earlier;
        }
        apart.push(web);
    }
    apart
}

/// Removes the assignments that nothing reads, if their values have no effect.
fn remove_unread(function: &mut Function) -> bool {
    let graph = Graph::of(&mut function.body);
    let (mut weaver, mut unread) = (Weaver::new(&graph), HashMap::new());
    for (local, mentions) in graph.mentions(&function.frame.locals).iter() {
        let webs = weaver.webs(&graph, local, mentions);
        let is_ever_read = webs.iter().any(|web| web.is_read(&graph));
        let idle = webs.iter().filter(|web| !web.is_read(&graph));
        unread.extend(idle.map(|web| (graph.mention(web.mentions[0]).site, is_ever_read)));
    }
    let mut has_changed = false;
    rewrite_sites(
        &mut function.body,
        &mut 0,
        &mut |site, statement, out| match (&statement, unread.get(&site)) {
            (Stmt::Assign(_, value), Some(&is_ever_read)) if can_go(value, is_ever_read) => {
                has_changed = true
            }
            _ => out.push(statement),
        },
    );
    has_changed
}

/// Of a variable that is never read, all but mere copies stay: they are what the author wrote.
fn can_go(value: &Expr, is_ever_read: bool) -> bool {
    let source = value
        .call_of(Entry::Clone)
        .map_or(value, |operands| operands[0].unborrowed());
    Footprint::of(value).effect == Effect::None
        && Footprint::of(value).is_pure()
        && (is_ever_read || source.root().is_some())
}
