//! What each dialect means by its types and its library. The model keeps this, and not the dialect.

use super::Dialect;
use crate::library::{Entry, Prelude};
use crate::model::{
    ArrayForm, CharacterSet, Conventions, Ending, FileForm, Formats, Functions, Layout, Lending,
    OrdinalForm, RealForm, RealFormat, Representation, SetForm, StrictFiles,
};

const CLASSIC: Conventions = Conventions {
    prelude: Prelude::CLASSIC,
    representation: Representation {
        ordinals: OrdinalForm::Checked,
        reals: RealForm::Unchecked,
        characters: CharacterSet::Latin1,
        sets: SetForm::Bounded,
        arrays: ArrayForm::Bounded,
        files: FileForm::Buffered,
        is_text_distinct: false,
        layout: Layout::Words,
    },
    functions: Functions {
        ord: Entry::Ord,
        succ: Entry::Succ,
        pred: Entry::Pred,
        sqr_of_real: Entry::Sqr,
        trunc: Entry::Trunc,
        round: Entry::Round,
    },
    formats: Formats {
        integer_width: 10,
        boolean_width: 10,
        real: RealFormat {
            width: 22,
            fixed: Entry::Fixed,
            floating: Entry::Floating,
        },
        is_width_strict: false,
    },
    ending: Ending::Plain,
    lending: Lending::InPlace,
    strict_files: None,
    largest_exact: None,
    forbids_inactive_variants: false,
    dispose_undefines: false,
    prefixes_types: false,
};

const CDC: Conventions = Conventions {
    representation: Representation {
        characters: CharacterSet::DisplayCode,
        layout: Layout::Bits,
        ..CLASSIC.representation
    },
    strict_files: Some(StrictFiles {
        for_good: Entry::CdcStrict,
        during_call: Entry::CdcStrictly,
    }),
    largest_exact: Some((1 << 48) - 1),
    ..CLASSIC
};

const ISO: Conventions = Conventions {
    representation: Representation {
        is_text_distinct: true,
        ..CLASSIC.representation
    },
    functions: Functions {
        sqr_of_real: Entry::IsoSqr,
        ..CLASSIC.functions
    },
    formats: Formats {
        real: RealFormat {
            fixed: Entry::IsoFixed,
            floating: Entry::IsoFloating,
            ..CLASSIC.formats.real
        },
        is_width_strict: true,
        ..CLASSIC.formats
    },
    strict_files: Some(StrictFiles {
        for_good: Entry::IsoStrict,
        during_call: Entry::IsoStrictly,
    }),
    forbids_inactive_variants: true,
    dispose_undefines: true,
    ..CLASSIC
};

const TURBO: Conventions = Conventions {
    prelude: Prelude::TURBO,
    representation: Representation {
        ordinals: OrdinalForm::Machine,
        reals: RealForm::Finite,
        characters: CharacterSet::CodePage,
        sets: SetForm::Full,
        arrays: ArrayForm::Flat,
        files: FileForm::Handle,
        is_text_distinct: true,
        layout: Layout::Bytes,
    },
    functions: Functions {
        ord: Entry::TurboOrd,
        succ: Entry::TurboSucc,
        pred: Entry::TurboPred,
        sqr_of_real: Entry::TurboSqr,
        trunc: Entry::TurboTrunc,
        round: Entry::TurboRound,
    },
    formats: Formats {
        integer_width: 0,
        boolean_width: 0,
        real: RealFormat {
            width: 17,
            ..CLASSIC.formats.real
        },
        is_width_strict: false,
    },
    ending: Ending::ExitCode,
    lending: Lending::CopyIfNeeded,
    prefixes_types: true,
    ..CLASSIC
};

impl Dialect {
    pub(crate) fn conventions(self) -> Conventions {
        match self {
            Self::Classic => CLASSIC,
            Self::Cdc => CDC,
            Self::Iso => ISO,
            Self::Turbo => TURBO,
        }
    }
}

impl Default for Conventions {
    fn default() -> Self {
        Dialect::default().conventions()
    }
}
