//! Turns labels and gotos into loops and labelled blocks.
//!
//! The labels of a list cut it into segments, which form a graph. Its cycles become loops, and
//! its forward edges become breaks. A cycle with several ways in gets a `match` as its only one.

use super::flow::{cut_unreachable, ends, expand, has, holds, notes_of, replace};
use crate::library::Entry;
use crate::model::Note;
use crate::rust::visit::{Lists, Node, Rewrite, count, nodes};
use crate::rust::{Arm, Expr, Frame, Function, Open, Pattern, Stmt, Target, Type};
use petgraph::graphmap::DiGraphMap;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

/// The most statements that move to where the only `goto` to them stands.
const MOST_MOVED: usize = 6;

pub(super) fn structure(function: &mut Function, bottom_rungs: bool) {
    let mut structurer = Structurer {
        gotos: gotos(&function.body),
        frame: &mut function.frame,
        bottom_rungs,
    };
    if count(&function.body, |node| {
        matches!(node, Node::Stmt(Stmt::Label(_)))
    }) > 0
    {
        structurer.list(&mut function.body);
    }
    Lists(cut_unreachable).list(&mut function.body);
}

/// How often each label is jumped to.
fn gotos(list: &[Stmt]) -> BTreeMap<Target, usize> {
    let mut counts = BTreeMap::new();
    nodes(list, &mut |node| {
        if let Node::Stmt(Stmt::Goto(label)) = node {
            *counts.entry(*label).or_default() += 1;
        }
    });
    counts
}

/// Statements that are entered only at their label, and left only by jumps.
struct Segment {
    label: Target,
    body: Vec<Stmt>,
}

struct Structurer<'a> {
    frame: &'a mut Frame,
    /// The author's gotos, throughout the function.
    gotos: BTreeMap<Target, usize>,
    bottom_rungs: bool,
}

impl Structurer<'_> {
    fn list(&mut self, list: &mut Vec<Stmt>) {
        expand(list, |statement, out| self.dissolve(statement, out));
        for statement in list.iter_mut() {
            statement
                .bodies_mut()
                .into_iter()
                .for_each(|body| self.list(body));
        }
        if list
            .iter()
            .any(|statement| matches!(statement, Stmt::Label(_)))
        {
            let exit = self.frame.target("done");
            let mut segments = reachable(self.cut(std::mem::take(list), exit));
            if self.bottom_rungs && segments.len() > 1 {
                let entries: Vec<Target> =
                    segments[1..].iter().map(|segment| segment.label).collect();
                self.dispatch(&mut segments, 1, &entries);
            }
            let mut body = self.shape(segments);
            replace(&mut body, &Stmt::Goto(exit), &[Stmt::Break(exit)]);
            list.push(Stmt::Block(exit, body));
        }
    }

    /// Whether a jump from outside leads to a label in a body.
    fn is_entered(&self, body: &[Stmt]) -> bool {
        let (inner, mut is_entered) = (gotos(body), false);
        nodes(body, &mut |node| {
            if let Node::Stmt(Stmt::Label(label)) = node {
                is_entered |= inner.get(label) < self.gotos.get(label);
            }
        });
        is_entered
    }

    /// Lays the bodies that are entered by a jump out flat, after their statement.
    fn dissolve(&mut self, mut statement: Stmt, out: &mut Vec<Stmt>) {
        let entered: Vec<bool> = statement
            .bodies()
            .into_iter()
            .map(|body| self.is_entered(body))
            .collect();
        if !entered.contains(&true) {
            return out.push(statement);
        }
        let (end, mut flat) = (self.frame.target("done"), Vec::new());
        if let Stmt::Loop(target, _) | Stmt::While(target, ..) = statement {
            let mut body = std::mem::take(statement.bodies_mut().remove(0));
            replace(&mut body, &Stmt::Break(target), &[Stmt::Goto(end)]);
            flat.push(Stmt::Label(target));
            if let Stmt::While(_, test, _) = statement {
                flat.push(Stmt::when(test.negated(), vec![Stmt::Goto(end)]));
            }
            flat.extend(body.into_iter().chain([Stmt::Goto(target)]));
        } else {
            for (body, _) in statement
                .bodies_mut()
                .into_iter()
                .zip(entered)
                .filter(|(_, entered)| *entered)
            {
                let start = self.frame.target("branch");
                flat.extend([Stmt::Goto(end), Stmt::Label(start)]);
                flat.extend(std::mem::replace(body, vec![Stmt::Goto(start)]));
            }
            out.push(statement);
        }
        flat.into_iter()
            .for_each(|statement| self.dissolve(statement, out));
        out.push(Stmt::Label(end));
    }

    fn cut(&mut self, list: Vec<Stmt>, exit: Target) -> Vec<Segment> {
        let (wanted, mut segments) = (gotos(&list), Vec::new());
        let (mut label, mut body) = (self.frame.target("start"), Vec::new());
        for statement in list.into_iter().chain([Stmt::Label(exit)]) {
            match statement {
                Stmt::Label(next) if wanted.contains_key(&next) || next == exit => {
                    let is_heading = |s: &&Stmt| {
                        next != exit && matches!(s, Stmt::Note(Note::Blank | Note::Comment(_)))
                    };
                    let heading = body
                        .split_off(body.len() - body.iter().rev().take_while(is_heading).count());
                    Lists(cut_unreachable).list(&mut body);
                    if !ends(&body) {
                        body.push(Stmt::Goto(next));
                    }
                    segments.push(Segment {
                        label: std::mem::replace(&mut label, next),
                        body: std::mem::replace(&mut body, heading),
                    });
                }
                Stmt::Label(_) => {}
                _ => body.push(statement),
            }
        }
        segments
    }

    /// Sends every jump to one of `entries` through a new segment, which is put at `at`.
    fn dispatch(&mut self, segments: &mut Vec<Segment>, at: usize, entries: &[Target]) {
        let (label, variable) = (
            self.frame.target("dispatch"),
            self.frame.temporary("label", Type::Open(Open::Integer)),
        );
        let (mut arms, mut taken) = (Vec::new(), HashSet::new());
        for &entry in entries {
            let written = self.frame.targets[entry]
                .strip_prefix("label_")
                .and_then(|digits| digits.parse().ok());
            let mut numbers = written
                .into_iter()
                .filter(|&number| number <= i64::from(i32::MAX))
                .chain(10_001..);
            let number = Expr::integer(
                numbers
                    .find(|&number| taken.insert(number))
                    .unwrap_or_default(),
            );
            let jump = [
                Stmt::Assign(variable.clone(), number.clone()),
                Stmt::Goto(label),
            ];
            segments
                .iter_mut()
                .for_each(|segment| replace(&mut segment.body, &Stmt::Goto(entry), &jump));
            arms.push(Arm::new(Pattern::Constant(number), Vec::new()));
        }
        let entered = segments.extract_if(.., |segment| entries.contains(&segment.label));
        for (arm, segment) in arms.iter_mut().zip(entered) {
            arm.body = segment.body;
        }
        let unknown = Expr::call(Entry::Unreachable, Vec::new());
        arms.push(Arm::new(Pattern::Any, vec![Stmt::Do(unknown)]));
        let body = vec![Stmt::Match(variable, arms)];
        segments.insert(at, Segment { label, body });
    }

    /// The statements for segments that are entered only at the first.
    fn shape(&mut self, mut segments: Vec<Segment>) -> Vec<Stmt> {
        while let Some((at, entries)) = irreducible(&segments) {
            self.dispatch(&mut segments, at, &entries);
        }
        if !self.bottom_rungs {
            move_to_only_jump(&mut segments);
        }
        let order = components(&segments);
        let mut segments: Vec<Option<Segment>> = segments.into_iter().map(Some).collect();
        let mut shaped = Vec::new();
        for component in order {
            let mut members: Vec<Segment> = component
                .iter()
                .filter_map(|&at| segments[at].take())
                .collect();
            let entered = gotos(&shaped);
            let header = members
                .iter()
                .position(|member| entered.contains_key(&member.label))
                .unwrap_or(0);
            members[..=header].rotate_right(1);
            let label = members[0].label;
            if !shaped.is_empty() {
                let block = self.frame.target(&self.frame.targets[label].clone());
                let first = shaped
                    .iter()
                    .position(|statement| holds(statement, &Stmt::Goto(label)))
                    .unwrap_or(0);
                let mut inside = shaped.split_off(
                    shaped[..first]
                        .iter()
                        .rposition(|s| !s.is_remark())
                        .map_or(0, |at| at + 1),
                );
                replace(&mut inside, &Stmt::Goto(label), &[Stmt::Break(block)]);
                shaped.push(Stmt::Block(block, inside));
            }
            if members
                .iter()
                .any(|member| has(&member.body, &Stmt::Goto(label)))
            {
                for member in &mut members {
                    replace(
                        &mut member.body,
                        &Stmt::Goto(label),
                        &[Stmt::Continue(label)],
                    );
                }
                shaped.extend(looped(label, self.shape(members)));
            } else {
                shaped.append(&mut members[0].body);
            }
        }
        shaped
    }
}

/// A loop around as much of `body` as can go round again.
fn looped(label: Target, mut body: Vec<Stmt>) -> Vec<Stmt> {
    let again = Stmt::Continue(label);
    let last = body
        .iter()
        .rposition(|statement| holds(statement, &again))
        .unwrap_or(0);
    let trailing = body[last + 1..]
        .iter()
        .take_while(|s| matches!(s, Stmt::Note(Note::Trailing(_))));
    let rest = body.split_off(last + 1 + trailing.count());
    if !ends(&body) {
        body.push(Stmt::Break(label));
    }
    [Stmt::Loop(label, body)].into_iter().chain(rest).collect()
}

/// The jumps between segments, by their positions.
fn edges(segments: &[Segment]) -> DiGraphMap<usize, usize> {
    let positions: HashMap<Target, usize> = segments
        .iter()
        .map(|segment| segment.label)
        .zip(0..)
        .collect();
    let mut graph = DiGraphMap::new();
    for (from, segment) in segments.iter().enumerate() {
        graph.add_node(from);
        for (label, count) in gotos(&segment.body) {
            if let Some(&to) = positions.get(&label) {
                graph.add_edge(from, to, count);
            }
        }
    }
    graph
}

/// Leaves only the comments of the segments that nothing leads to.
fn reachable(segments: Vec<Segment>) -> Vec<Segment> {
    use petgraph::visit::{Dfs, Walker};
    let graph = edges(&segments);
    let reached: HashSet<usize> = Dfs::new(&graph, 0).iter(&graph).collect();
    let mut kept: Vec<Segment> = Vec::new();
    for (at, segment) in segments.into_iter().enumerate() {
        match kept.last_mut() {
            Some(before) if !reached.contains(&at) => before.body.extend(notes_of(segment.body)),
            _ => kept.push(segment),
        }
    }
    kept
}

/// The cycles and the other segments, each after all that lead to it, and else in their order.
fn components(segments: &[Segment]) -> Vec<Vec<usize>> {
    let graph = edges(segments);
    let mut groups = petgraph::algo::kosaraju_scc(&graph);
    groups.iter_mut().for_each(|group| group.sort_unstable());
    groups.sort_unstable();
    let group_of: HashMap<usize, usize> = groups
        .iter()
        .enumerate()
        .flat_map(|(group, members)| members.iter().map(move |&at| (at, group)))
        .collect();
    let crossing = |from: usize| {
        graph
            .neighbors(from)
            .map(|to| group_of[&to])
            .filter(|&to| to != group_of[&from])
            .collect::<Vec<_>>()
    };
    let mut waiting = vec![0; groups.len()];
    graph
        .nodes()
        .flat_map(crossing)
        .for_each(|group| waiting[group] += 1);
    let mut ready: BTreeSet<usize> = (0..groups.len())
        .filter(|&group| waiting[group] == 0)
        .collect();
    let mut order = Vec::new();
    while let Some(group) = ready.pop_first() {
        for next in groups[group].iter().flat_map(|&at| crossing(at)) {
            waiting[next] -= 1;
            ready.extend((waiting[next] == 0).then_some(next));
        }
        order.push(std::mem::take(&mut groups[group]));
    }
    order
}

/// Where a cycle with several ways in starts, and the labels that they lead to.
fn irreducible(segments: &[Segment]) -> Option<(usize, Vec<Target>)> {
    let graph = edges(segments);
    components(segments).into_iter().find_map(|cycle| {
        let is_entry = |&&at: &&usize| {
            graph
                .neighbors_directed(at, petgraph::Incoming)
                .any(|from| cycle.binary_search(&from).is_err())
        };
        let entries: Vec<Target> = cycle
            .iter()
            .filter(is_entry)
            .map(|&at| segments[at].label)
            .collect();
        (entries.len() > 1).then(|| (cycle[0], entries))
    })
}

/// Moves each segment that only one `goto` leads to there, if it is short or was there before.
fn move_to_only_jump(segments: &mut Vec<Segment>) {
    let graph = edges(segments);
    let mut holders: Vec<usize> = (0..segments.len()).collect();
    let skipped = skipped(segments);
    for at in 1..segments.len() {
        let mut jumps = graph.edges_directed(at, petgraph::Incoming);
        let (Some((mut from, _, 1)), None) = (jumps.next(), jumps.next()) else {
            continue;
        };
        while holders[from] != from {
            from = holders[from];
        }
        let (jump, body) = (Stmt::Goto(segments[at].label), &segments[at].body);
        let size = count(
            body,
            |node| matches!(node, Node::Stmt(statement) if !statement.is_remark()),
        );
        let is_direct = segments[from].body.contains(&jump);
        if from != at
            && (is_direct || skipped[at] && size <= MOST_MOVED && only_leaves_forward(&graph, at))
        {
            let body = std::mem::take(&mut segments[at].body);
            replace(&mut segments[from].body, &jump, &body);
            holders[at] = from;
        }
    }
    segments.retain(|segment| !segment.body.is_empty());
}

/// For each segment, whether some jump goes round it.
fn skipped(segments: &[Segment]) -> Vec<bool> {
    let (mut passed, mut ahead) = (HashSet::new(), HashSet::new());
    let each = segments.iter().map(|segment| {
        passed.insert(segment.label);
        ahead.remove(&segment.label);
        let is_skipped = !ahead.is_empty();
        ahead.extend(
            gotos(&segment.body)
                .into_keys()
                .filter(|label| !passed.contains(label)),
        );
        is_skipped
    });
    each.collect()
}

fn only_leaves_forward(graph: &DiGraphMap<usize, usize>, at: usize) -> bool {
    graph.neighbors(at).all(|to| to > at)
}
