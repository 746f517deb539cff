//! Makes a Rust `enum` of the variants of each record for which the analysis chose one.
//!
//! Lowering writes such a record as a struct of all its fields, and these steps cannot fail. Only
//! an exported record may stay one. It is then left in [`File::tagged`].

mod bind;
mod construct;
mod exported;
mod hoist;
mod items;
mod uses;

use super::functions;
use crate::rust::visit::{Node, count};
use crate::rust::{Expr, File, Function, Item, Name, Tagged};
use std::collections::HashSet;

pub(super) fn convert(file: &mut File) {
    let stays_struct = |tagged: &mut Tagged| {
        let suits = |user: &&mut Function| exported::suits_enum(&user.body, tagged);
        tagged.is_provisional
            && !users(&mut file.items, &tagged.names().collect())
                .iter()
                .all(suits)
    };
    let mut all = std::mem::take(&mut file.tagged);
    file.tagged = all.extract_if(.., stays_struct).collect();
    let fields = all.iter().flat_map(|tagged| tagged.names()).collect();
    let enums = hoist::Enums {
        fields: &fields,
        declarations: &file.declarations,
        symbols: &file.symbols,
    };
    for function in users(&mut file.items, &fields) {
        enums.hoist(function);
    }
    for tagged in all {
        let mut users = users(&mut file.items, &tagged.names().collect());
        let (mut changed, mut borrowed) = (Vec::new(), Vec::new());
        for function in &mut users {
            construct::construct(&mut function.body, &tagged);
            changed.extend(uses::changed_fields(&function.body, &tagged));
        }
        for function in users {
            bind::destructure(function, &tagged, &changed, &file.symbols);
            borrowed.extend(uses::call_methods(&mut function.body, &tagged, &fields));
        }
        items::declare(file, &tagged, &borrowed);
    }
}

/// The functions that mention one of some fields.
fn users<'a>(items: &'a mut [Item], fields: &HashSet<Name>) -> Vec<&'a mut Function> {
    let is_mention = |node: Node| match node {
        Node::Expr(Expr::Field(_, name)) => fields.contains(name),
        Node::Expr(Expr::Struct { fields: given, .. }) => {
            given.iter().any(|(name, _)| fields.contains(name))
        }
        _ => false,
    };
    let mut users = functions(items);
    users.retain(|function| !fields.is_empty() && count(&function.body, is_mention) > 0);
    users
}
