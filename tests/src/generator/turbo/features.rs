//! The part of Turbo Pascal that one program uses.

use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Feature {
    Aliasing,
    SideEffects,
    Nesting,
    Recursion,
    With,
    Jumps,
    Units,
    TypedConstants,
    RangeChecks,
    OverflowChecks,
    CompleteBooleans,
    Errors,
    Halts,
    ExitProcedures,
    Ordinals,
    Strings,
    Sets,
    Arrays,
    Records,
    Pointers,
    Objects,
    ProceduralValues,
    OpenArrays,
    Untyped,
    Bytes,
    Absolute,
    Addresses,
    ChangedCounters,
    /// A `for` variable is changed by a function, a procedural value, a pointer or `Val`.
    HiddenCounterChanges,
    /// The characters that an assignment leaves past a string's length are used.
    StringTails,
    OpenStrings,
    WideBooleans,
    /// `Abs`, `Sqr`, `Succ`, `Pred` and `Val` may be what fails a check.
    FailingFunctions,
    /// A routine with `var` parameters may end the program.
    StopsInCalls,
    /// Untyped arguments, typecasts and `absolute` variables alias, and reach past what is named.
    UntypedAliases,
    /// Untyped arguments, `Move` and `FillChar` reach as far as a count says.
    CountedBytes,
    Variants,
    WalkingPointers,
    PointersToPointers,
    /// Untyped pointers hold variables of several types.
    Containers,
    /// A block from `GetMem` is seen as several types.
    RawBlocks,
    /// A typed pointer is passed as `var Pointer`.
    PointerArguments,
    /// Routines and methods are seen as a `Pointer`.
    CodePointers,
    /// An object has a field of its own family.
    HeldRelatives,
    /// Objects are assigned and passed by value or as `const`, through an ancestor's type.
    ObjectCopies,
    ObjectCasts,
    ObjectConstants,
    FailingConstructors,
    /// Open-string and `{$V-}` arguments alias, and have side effects in their index.
    StringArguments,
    RandSeed,
    /// A `Real` is compared with itself after a trip through a file or through bytes.
    RealTrips,
}

/// Each feature with the percentage of programs that have it. 0 switches it off.
pub(super) const SHARES: &[(Feature, u32)] = &[
    (Feature::Aliasing, 60),
    (Feature::SideEffects, 35),
    (Feature::Nesting, 40),
    (Feature::Recursion, 30),
    (Feature::With, 50),
    (Feature::Jumps, 60),
    (Feature::Units, 30),
    (Feature::TypedConstants, 50),
    (Feature::RangeChecks, 40),
    (Feature::OverflowChecks, 35),
    (Feature::CompleteBooleans, 10),
    (Feature::Errors, 35),
    (Feature::Halts, 20),
    (Feature::ExitProcedures, 40),
    (Feature::Ordinals, 30),
    (Feature::Strings, 45),
    (Feature::Sets, 20),
    (Feature::Arrays, 50),
    (Feature::Records, 40),
    (Feature::Pointers, 20),
    (Feature::Objects, 30),
    (Feature::ProceduralValues, 25),
    (Feature::OpenArrays, 50),
    (Feature::Untyped, 25),
    (Feature::Bytes, 30),
    (Feature::Absolute, 20),
    (Feature::Addresses, 25),
    (Feature::ChangedCounters, 35),
    (Feature::HiddenCounterChanges, 60),
    (Feature::StringTails, 60),
    (Feature::OpenStrings, 50),
    (Feature::WideBooleans, 15),
    (Feature::FailingFunctions, 70),
    (Feature::StopsInCalls, 85),
    (Feature::UntypedAliases, 70),
    (Feature::CountedBytes, 20),
    (Feature::Variants, 15),
    (Feature::WalkingPointers, 12),
    (Feature::PointersToPointers, 12),
    (Feature::Containers, 12),
    (Feature::RawBlocks, 10),
    (Feature::PointerArguments, 10),
    (Feature::CodePointers, 50),
    (Feature::HeldRelatives, 40),
    (Feature::ObjectCopies, 60),
    (Feature::ObjectCasts, 50),
    (Feature::ObjectConstants, 60),
    (Feature::FailingConstructors, 35),
    (Feature::StringArguments, 15),
    (Feature::RandSeed, 10),
    (Feature::RealTrips, 10),
];

pub(super) struct Features(Vec<Feature>);

impl Features {
    pub(super) fn choose(rng: &mut Rng) -> Self {
        let chosen = SHARES
            .iter()
            .filter(|(_, share)| rng.u32(..100) < *share)
            .map(|&(feature, _)| feature);
        Self(chosen.collect())
    }

    pub(super) fn has(&self, feature: Feature) -> bool {
        self.0.contains(&feature)
    }
}
