//! Where the fields of records lie, in each dialect.

use super::{Layout, layout};
use crate::specimen::{Specimen, Subject, section};

#[test]
fn layouts_stay_as_reviewed() {
    insta::glob!("specimens/*.pas", |path| {
        let specimen = Specimen::read(path);
        let mut subject = Subject::new(&specimen);
        subject.simplify_up_to("loops");
        specimen.assert_snapshot(&layout(&subject).join("\n"));
    });
}

fn layout(subject: &Subject) -> Vec<String> {
    let types = &subject.program.types;
    let unit = if types.representation.layout == Layout::Bits {
        "bits"
    } else {
        "bytes"
    };
    let sections = subject.records().into_iter().flat_map(|(name, record)| {
        let fields = layout::extents(types, record).into_iter().map(|extent| {
            let name = &types.fields[extent.field].name;
            format!("{name}: {} at {}", extent.width, extent.offset)
        });
        let (start, width) = layout::variant_extent(types, record);
        let variants = (width > 0).then(|| format!("the variants: {width} at {start}"));
        let heading = format!("{name}, {} {unit}", layout::width(types, record, false));
        section(&heading, fields.chain(variants))
    });
    sections.collect()
}
