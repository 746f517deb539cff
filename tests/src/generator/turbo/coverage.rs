//! Counts what the programs use, since a kind of statement that never finds its scope fails silently.

use super::{
    features::{Feature, SHARES},
    program,
};

const SEEDS: u64 = 600;
const FEWEST: usize = 2;

/// Each feature with texts that show it.
const SIGNS: &[(Feature, &[&str])] = &[
    (
        Feature::CountedBytes,
        &["Exchange(", "Blend(", "Relay(", "Digest(", "[Turn("],
    ),
    (
        Feature::Addresses,
        &["@Self", "@list", "WriteLn(@integer", ": ^Char"],
    ),
    (Feature::Untyped, &["(const word", "absolute word"]),
    (Feature::Variants, &[".split"]),
    (Feature::WalkingPointers, &["<> @"]),
    (Feature::PointersToPointers, &["^^.next end", ": ^Finger"]),
    (Feature::Containers, &["Push(", "Dispose(PBase("]),
    (Feature::RawBlocks, &["Table(my"]),
    (Feature::PointerArguments, &["Obtain(", "SwapPointers("]),
    (Feature::CodePointers, &[":= @act", ".Show <> nil"]),
    (Feature::HeldRelatives, &[".relative"]),
    (Feature::ObjectCopies, &["const base", "(base"]),
    (Feature::ObjectCasts, &["PLeaf(my", "PBase(my"]),
    (Feature::Objects, &["= SizeOf(Middle)", "= TypeOf(base"]),
    (Feature::ObjectConstants, &["= (id: "]),
    (Feature::FailingConstructors, &[", Attempt(", ".Attempt("]),
    (Feature::StringArguments, &["EditOpen(", "EditLoose("]),
    (Feature::RandSeed, &["@RandSeed", "Negate(RandSeed"]),
    (Feature::RealTrips, &["file of Real", "RealBytes(my"]),
];

#[test]
fn each_feature_appears_in_programs_with_a_twin() {
    let programs = (0..SEEDS).map(program).filter(|it| it.twin.is_some());
    let texts = programs.map(|it| String::from_iter(it.files.into_iter().map(|(_, text)| text)));
    let (texts, mut rare) = (Vec::from_iter(texts), Vec::new());
    for &(feature, signs) in SIGNS.iter().filter(|it| !SHARES.contains(&(it.0, 0))) {
        for sign in signs {
            let count = texts.iter().filter(|text| text.contains(sign)).count();
            if count < FEWEST {
                rare.push((feature, sign, count));
            }
        }
    }
    assert!(rare.is_empty(), "too rare: {rare:?}");
}
