//! The part of Turbo Pascal that one program uses.

use fastrand::Rng;

/// Which programs a seed stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Uses {
    /// Those that the translator is meant to get right.
    Ordinary,
    /// Also with the uses of untyped parameters, addresses and objects that it gets wrong.
    Hard,
}

#[derive(Clone, Copy, PartialEq)]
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
    HardUntyped,
    /// `@` of any part of any variable.
    HardAddresses,
    /// Objects are assigned through an ancestor's type, and hold their relatives.
    HardObjects,
}

/// Each feature with the percentage of programs that have it.
const SHARES: [(Feature, u32); 37] = [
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
    (Feature::Objects, 25),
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
    (Feature::HardUntyped, 80),
    (Feature::HardAddresses, 80),
    (Feature::HardObjects, 80),
];

const HARD: [Feature; 3] = [
    Feature::HardUntyped,
    Feature::HardAddresses,
    Feature::HardObjects,
];

pub(super) struct Features(Vec<Feature>);

impl Features {
    pub(super) fn choose(rng: &mut Rng, uses: Uses) -> Self {
        let chosen = SHARES
            .into_iter()
            .filter(|&(_, share)| rng.u32(..100) < share)
            .map(|(feature, _)| feature)
            .filter(|feature| uses == Uses::Hard || !HARD.contains(feature));
        Self(chosen.collect())
    }

    pub(super) fn has(&self, feature: Feature) -> bool {
        self.0.contains(&feature)
    }
}
