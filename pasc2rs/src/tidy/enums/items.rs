//! Declares the enum of a record's variants, and the methods that reach its fields.

use crate::library::Entry;
use crate::model::Notes;
use crate::rust::{
    Arm, Data, Expr, File, Frame, Function, Item, ItemKind, Literal, LocalKind, Member, Name,
    Pattern, Stmt, Tagged, TaggedField, Type, Unary,
};

/// `lent` are the fields that need a method that borrows them.
pub(super) fn declare(file: &mut File, tagged: &Tagged, lent: &[Name]) {
    let Some(at) = file
        .items
        .iter()
        .position(|item| item.name() == Some(tagged.record))
    else {
        return;
    };
    let (mut items, mut described) = (Vec::new(), Vec::new());
    let ItemKind::Struct(record) = &mut file.items[at].kind else {
        return;
    };
    record
        .members
        .retain(|member| tagged.field(member.name).is_none());
    let Some(tag) = record.members.last_mut() else {
        return;
    };
    let tag_type = std::mem::replace(&mut tag.types[0], Type::named(tagged.name));
    tag.name = tagged.holder;
    let variants = tagged.variants.iter().map(|variant| {
        let fields = variant
            .fields
            .iter()
            .filter_map(|&name| tagged.field(name))
            .map(|field| {
                let is_first = !described.contains(&field.name);
                described.push(field.name);
                Member::new(
                    if is_first {
                        field.notes.clone()
                    } else {
                        Notes::new()
                    },
                    field.name,
                    vec![field.ty.clone()],
                )
            });
        Member {
            fields: fields.collect(),
            ..Member::new(variant.notes.clone(), variant.name, Vec::new())
        }
    });
    let first = &tagged.variants[0];
    // The enum derives what its record does. Only a variant without fields can be marked as the default.
    let mut derives = vec!["Clone", "Copy"];
    derives.extend(record.derives.iter().filter(|&&name| match name {
        "Clone" | "Copy" => false,
        "Default" => first.fields.is_empty(),
        _ => true,
    }));
    let data = ItemKind::Enum(Data {
        name: tagged.name,
        generics: Vec::new(),
        derives,
        members: variants.collect(),
    });
    if tagged.name == tagged.record {
        let notes = std::mem::take(&mut tag.notes);
        file.items[at].notes.extend(notes);
        file.items[at].kind = data;
    } else {
        items.push(Item::new(Notes::new(), data));
    }
    if !first.fields.is_empty() {
        let body = vec![Stmt::Return(Some(tagged.value(first, Vec::new())))];
        let default = function(Name::Known("default"), Frame::default(), Type::OWN, body);
        items.push(Item::implementation(
            tagged.name,
            Some(Type::of(Entry::DefaultTrait)),
            vec![default],
        ));
    }
    if let Expr::Path(path) = &first.label {
        file.replaced.push(path[0]);
    }
    let mut methods = vec![tag_getter(tagged, tag_type)];
    for field in &tagged.fields {
        let lends = lent.contains(&field.name).then_some(Some(false));
        let borrows = [None, Some(true)].into_iter().chain(lends);
        methods
            .extend(borrows.map(|borrow| accessor(tagged, field, file.spell(field.name), borrow)));
    }
    items.push(Item::implementation(tagged.record, None, methods));
    let is_public = file.items[at].is_public;
    file.items.splice(
        at + 1..at + 1,
        items
            .into_iter()
            .map(|item| item.with_visibility(is_public)),
    );
}

fn function(name: Name, frame: Frame, result: Type, body: Vec<Stmt>) -> Item {
    let parameters: Vec<_> = frame.locals.ids().take(1).collect();
    let function = Function {
        name,
        generics: Vec::new(),
        is_optional: !parameters.is_empty(),
        origin: None,
        parameters,
        result: Some(result),
        tracks_caller: false,
        frame,
        body,
    };
    Item::new(Notes::new(), ItemKind::Function(Box::new(function)))
}

/// A method's frame, and the enum in its receiver.
fn receiver(tagged: &Tagged, mutable: bool) -> (Frame, Expr) {
    let mut frame = Frame::default();
    let own = frame.add("self", LocalKind::Parameter, Type::OWN.reference(mutable));
    (frame, tagged.holder(Expr::Local(own).unary(Unary::Deref)))
}

fn tag_getter(tagged: &Tagged, ty: Type) -> Item {
    let (frame, holder) = receiver(tagged, false);
    let arms = tagged.variants.iter().map(|variant| {
        Arm::new(
            tagged.pattern(variant, Vec::new()),
            vec![Stmt::Return(Some(variant.label.clone()))],
        )
    });
    function(
        tagged.tag_getter,
        frame,
        ty,
        vec![Stmt::Match(holder, arms.collect())],
    )
}

/// `borrow` says whether the reference that it gives is mutable. Without one, it gives a copy.
fn accessor(tagged: &Tagged, field: &TaggedField, name: &str, borrow: Option<bool>) -> Item {
    let (mut frame, holder) = receiver(tagged, borrow == Some(true));
    let (method, ty, holder) = match borrow {
        None => (field.getter, field.ty.clone(), holder),
        Some(mutable) => (
            if mutable { field.changer } else { field.lender },
            field.ty.clone().reference(mutable),
            holder.borrow(mutable),
        ),
    };
    let spelt = Expr::Literal(Literal::Text(name.to_owned()));
    let local = frame.add(name, LocalKind::Bound, ty.clone());
    let holders = tagged
        .variants
        .iter()
        .filter(|variant| variant.fields.contains(&field.name));
    let patterns: Vec<Pattern> = holders
        .map(|variant| tagged.pattern(variant, vec![(field.name, Pattern::Bind(local))]))
        .collect();
    let is_partial = patterns.len() < tagged.variants.len();
    let mut arms = vec![Arm {
        patterns,
        ..Arm::new(Pattern::Any, vec![Stmt::Return(Some(Expr::Local(local)))])
    }];
    arms.extend(is_partial.then(|| {
        Arm::new(
            Pattern::Any,
            vec![Stmt::Do(spelt.through(Entry::NoVariant))],
        )
    }));
    function(method, frame, ty, vec![Stmt::Match(holder, arms)])
}
