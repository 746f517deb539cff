//! Everything of Rust's library and of the runtime that a translation can name, one a line.

use super::Gives::*;
use super::Property::*;
use super::{Facts, Section, associated, changing, constant, field, function};
use super::{list_macro, method, ty};
use Entry as E;

/// Declares the enum, and the facts about its values in the same order.
macro_rules! entries {
    ($([$section:ident] $($entry:ident = $facts:expr;)*)*) => {
        /// A type, function, method, macro or constant of Rust or of the runtime.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Entry {
            $($($entry,)*)*
        }

        pub(super) static TABLE: &[(Entry, Section, Facts)] = &[
            $($((Entry::$entry, Section::$section, $facts),)*)*
        ];
    };
}

entries! {
    [All]

    // Rust's own types.
    Bool = ty("bool").has(&[Primitive]);
    RustChar = ty("char").has(&[Primitive]);
    U8 = ty("u8").has(&[Primitive]);
    I8 = ty("i8").has(&[Primitive]);
    U16 = ty("u16").has(&[Primitive]);
    I16 = ty("i16").has(&[Primitive]);
    U32 = ty("u32").has(&[Primitive]);
    I32 = ty("i32").has(&[Primitive]);
    I64 = ty("i64").has(&[Primitive]);
    F64 = ty("f64").has(&[Primitive]);
    StrSlice = ty("str");
    String = ty("std::string::String");
    Vec = ty("std::vec::Vec").gives(Inner).has(&[Generic]);
    Option = ty("Option").has(&[Generic]);
    Result = ty("Result").has(&[Generic]);
    ResultInFull = ty("std::result::Result").has(&[Generic]);
    ExitCodeType = ty("ExitCode");
    DefaultTrait = ty("Default").has(&[Generic]);
    DisplayTrait = ty("std::fmt::Display");
    IteratorTrait = ty("Iterator");
    IndexTrait = ty("std::ops::Index");
    IndexMutTrait = ty("std::ops::IndexMut");

    // Rust's own functions.
    Ok = function("Ok").gives(Wrapped(E::Result));
    Err = function("Err").gives(Is(E::Result));
    IsOk = method("is_ok").gives(Is(E::Bool));
    IsErr = method("is_err").gives(Is(E::Bool));
    Expect = method("expect").gives(Inner).acts();
    Map = method("map").gives(Operand).acts();
    Clone = method("clone").gives(Operand);
    CloneInto = method("clone_into").acts();
    CloneFromSlice = changing("clone_from_slice").acts();
    ResizeWith = changing("resize_with").acts();
    Drop = function("std::mem::drop");
    ToVec = method("to_vec").gives(Rewrapped(E::Vec));
    ToString = method("to_string").gives(Is(E::String));
    Into = method("into").gives(Inferred);
    From = associated("from").gives(Owner);
    Default = associated("default").gives(Owner).has(&[Blank]);
    AnyDefault = function("Default::default").gives(Inferred).has(&[Blank]);
    MemSwap = function("std::mem::swap").may_fail();
    BlackBox = function("std::hint::black_box").gives(Operand).acts();
    Unreachable = function("unreachable!").diverges();
    Rev = method("rev").gives(Operand);
    Contains = method("contains").gives(Is(E::Bool));
    IsEmpty = method("is_empty").gives(Is(E::Bool));
    Clamp = function("Ord::clamp").gives(Operand);
    IsAsciiDigit = method("is_ascii_digit").gives(Is(E::Bool));
    IsAsciiUppercase = method("is_ascii_uppercase").gives(Is(E::Bool));
    IsAsciiLowercase = method("is_ascii_lowercase").gives(Is(E::Bool));
    IsAsciiAlphabetic = method("is_ascii_alphabetic").gives(Is(E::Bool));
    IsAsciiAlphanumeric = method("is_ascii_alphanumeric").gives(Is(E::Bool));
    IsAsciiHexdigit = method("is_ascii_hexdigit").gives(Is(E::Bool));
    WrappingAdd = method("wrapping_add").gives(Operand);
    WrappingSub = method("wrapping_sub").gives(Operand);
    WrappingMul = method("wrapping_mul").gives(Operand);
    WrappingNeg = method("wrapping_neg").gives(Operand);
    CheckedAdd = method("checked_add").gives(Wrapped(E::Option));
    CheckedSub = method("checked_sub").gives(Wrapped(E::Option));
    CheckedMul = method("checked_mul").gives(Wrapped(E::Option));
    CheckedNeg = method("checked_neg").gives(Wrapped(E::Option));
    CheckedAbs = method("checked_abs").gives(Wrapped(E::Option));
    CheckedPow = method("checked_pow").gives(Wrapped(E::Option));
    IsMultipleOf = method("is_multiple_of").gives(Is(E::Bool));
    Abs = method("abs").gives(Arithmetic).has(&[OfFloat]);
    Sin = method("sin").gives(Is(E::F64)).has(&[OfFloat]);
    Cos = method("cos").gives(Is(E::F64)).has(&[OfFloat]);
    Exp = method("exp").gives(Is(E::F64)).has(&[OfFloat]);
    Atan = method("atan").gives(Is(E::F64)).has(&[OfFloat]);
    RealClamp = function("f64::clamp").gives(Is(E::F64));
    RoundTiesEven = function("f64::round_ties_even").gives(Is(E::F64));

    // The runtime's types that every dialect has.
    Array = ty("Array").has(&[Generic]);
    Set = ty("Set").has(&[Generic]);
    Ptr = ty("Ptr").has(&[Generic]);
    Heap = ty("Heap").gives(Inner).has(&[Generic]);
    Frame = ty("Frame").has(&[Generic]);
    Frames = ty("Frames").gives(Inner).has(&[Generic]);
    Overlay = ty("Overlay").has(&[Generic]);
    File = ty("File").has(&[Generic]);
    Text = ty("Text");
    Char = ty("Char");
    OrdinalTrait = ty("Ordinal");
    Error = ty("pascal_rt::Error");

    // Starting and ending.
    Main = function("pascal_rt::main").gives(Is(E::ExitCodeType)).acts();
    TracedMain = function("pascal_rt::trace::main").gives(Is(E::ExitCodeType)).acts();
    Probe = function("pascal_rt::trace::probe").gives(Is(E::Depth)).acts();
    Depth = ty("pascal_rt::trace::Depth");
    Again = method("again").acts();
    Run = function("pascal_rt::run").gives(Is(E::ResultInFull)).acts();
    Capture = function("pascal_rt::capture").gives(Is(E::ResultInFull)).acts();
    Restartable = function("pascal_rt::restartable").acts();
    Halt = function("halt").diverges();
    NoCase = function("no_case").diverges();
    NoVariant = function("no_variant").diverges();

    // Ordinals, reals and arrays.
    Upto = function("upto").gives(Impl(E::IteratorTrait));
    Downto = function("downto").gives(Impl(E::IteratorTrait));
    CharGet = method("get").gives(Is(E::RustChar)).has(&[Unwraps]);
    CharFrom = function("Char::from").gives(Is(E::Char)).may_fail();
    Sqr = function("sqr").gives(Arithmetic).may_fail().has(&[SeesOverflow]);
    Sqrt = function("sqrt").gives(Is(E::F64)).may_fail().has(&[SeesOverflow]);
    Ln = function("ln").gives(Is(E::F64)).may_fail().has(&[SeesOverflow]);
    Nonzero = function("nonzero").gives(Is(E::F64)).may_fail().has(&[SeesOverflow]);
    Field = function("field").gives(Impl(E::DisplayTrait));
    Fixed = function("fixed").gives(Impl(E::DisplayTrait)).has(&[SeesOverflow]);
    Floating = function("floating").gives(Impl(E::DisplayTrait)).has(&[SeesOverflow]);
    Boolean = function("boolean").gives(Impl(E::DisplayTrait));
    ArrayFromFn = function("Array::from_fn").gives(Inferred);
    Swap = changing("swap").may_fail();

    // Sets.
    EmptySet = constant("Set::EMPTY").gives(Inferred).has(&[TakesAlias]);
    SetInsert = changing("insert").may_fail();
    SetRemove = changing("remove").may_fail();
    IsSubset = method("is_subset").gives(Is(E::Bool));
    IsSuperset = method("is_superset").gives(Is(E::Bool));

    // Heaps and frames.
    Nil = constant("Ptr::NIL").gives(Inferred).has(&[TakesAlias]);
    IsNil = method("is_nil").gives(Is(E::Bool)).has(&[TakesAlias]);
    Alloc = changing("alloc").gives(Rewrapped(E::Ptr));
    HeapInsert = changing("insert").gives(Rewrapped(E::Ptr));
    Dispose = changing("dispose").acts();
    Enter = changing("enter").gives(Rewrapped(E::Frame)).acts();
    Leave = changing("leave").acts();

    // The module that an embedded translation holds for its boundary.
    Schema = ty("__convert::Schema").gives(Inner).has(&[Generic, AtBoundary]);
    ValueTrait = ty("__convert::Value").has(&[AtBoundary]);
    MirrorTrait = ty("__convert::Mirror").has(&[AtBoundary]);
    VariableTrait = ty("__convert::Variable").has(&[AtBoundary]);
    ToPascal = function("__convert::Value::to_pascal").gives(Inner).may_fail();
    MirrorUpdate = function("__convert::Mirror::update").acts();
    LendVariable = function("__convert::Variable::lend").gives(Inner).acts();

    [Classic]

    // Types.
    Int = ty("Int");
    Subrange = ty("Subrange").has(&[Generic]);
    IntegerTrait = ty("pascal_rt::Integer");
    Str = ty("Str").gives(Is(E::RustChar)).has(&[Generic]);
    Ranges = ty("Ranges");
    ConformantTrait = ty("Conformant").gives(Inner);
    CdcStr = ty("cdc::Str").gives(Is(E::Char)).has(&[Generic]);
    CdcWords = ty("cdc::Words").has(&[Generic]);
    Var = ty("Var").has(&[Generic]);
    Selectors = ty("debug::Selectors").has(&[Generic]);

    // Integers and other ordinals.
    IntOf = function("int").gives(Is(E::Int));
    IntFrom = function("Int::from").gives(Is(E::Int)).may_fail();
    Narrow = function("narrow").gives(Inferred).may_fail();
    SubrangeNew = associated("new").gives(Owner).may_fail();
    Get = method("get").gives(Is(E::I64)).has(&[Unwraps]);
    Real = function("real").gives(Is(E::F64));
    Ord = function("ord").gives(Is(E::Int));
    Chr = function("chr").gives(Is(E::RustChar)).may_fail();
    Latin1 = function("pascal_rt::latin1").gives(Is(E::RustChar)).may_fail();
    FromOrdinal = associated("from_ordinal").gives(Owner);
    Succ = method("succ").gives(Arithmetic).may_fail();
    Pred = method("pred").gives(Arithmetic).may_fail();
    Within = method("within").gives(Arithmetic).may_fail();
    Modulo = method("modulo").gives(Is(E::Int)).may_fail();
    IsOdd = method("is_odd").gives(Is(E::Bool));
    Trunc = function("trunc").gives(Is(E::Int)).may_fail();
    Round = function("round").gives(Is(E::Int)).may_fail();
    Address = method("address").gives(Is(E::Int));

    // Arrays and overlays.
    Pack = method("pack").may_fail();
    Unpack = method("unpack").may_fail();
    Low = method("low").gives(Is(E::Int)).may_fail();
    High = method("high").gives(Is(E::Int)).may_fail();
    CheckLike = associated("check_like").acts();
    CopyFrom = method("copy_from").acts();
    CopyTo = method("copy_to").acts();
    Offset = function("pascal_rt::offset").gives(Is(E::I64)).may_fail();
    OverlayGet = method("get").gives(Inferred);
    OverlaySet = changing("set");

    // Sets.
    SetOf = function("Set::of").gives(Inferred).may_fail().has(&[TakesAlias]);
    SetRange = function("Set::range").gives(Inferred).may_fail().has(&[TakesAlias]);
    SetConvert = function("Set::convert").gives(Inferred).may_fail().has(&[TakesAlias]);
    SetClip = function("Set::clip").gives(Inferred).may_fail().has(&[TakesAlias]);
    EmptyRanges = constant("Ranges::EMPTY").gives(Is(E::Ranges));
    RangesOf = function("Ranges::of").gives(Is(E::Ranges)).may_fail();
    RangesRange = function("Ranges::range").gives(Is(E::Ranges)).may_fail();
    RangesConvert = function("Ranges::convert").gives(Is(E::Ranges)).may_fail();
    With = method("with").gives(Operand).may_fail();
    WithRange = method("with_range").gives(Operand).may_fail();
    WithClipped = method("with_clipped").gives(Operand).may_fail();
    WithClippedRange = method("with_clipped_range").gives(Operand).may_fail();
    Without = method("without").gives(Operand);
    WithoutRange = method("without_range").gives(Operand);
    Card = method("card").gives(Is(E::Int));

    // Binding files.
    Stdin = function("Text::stdin").gives(Is(E::Text));
    Stdout = function("Text::stdout").gives(Is(E::Text));
    ExternalText = function("Text::external").gives(Is(E::Text));
    ExternalFile = function("File::external").gives(Inferred);
    ReadOnly = method("read_only").gives(Operand);
    Segmented = method("segmented").gives(Operand);
    Printer = method("printer").gives(Operand);
    WithCodePage = method("code_page").gives(Operand);
    Utf8 = method("utf8").gives(Operand);
    CheckArguments = function("pascal_rt::check_arguments").acts();

    // Reading and writing.
    Reset = method("reset").acts();
    Rewrite = method("rewrite").acts();
    FileGet = method("get").acts();
    Put = method("put").acts();
    Page = method("page").acts();
    Readln = method("readln").acts();
    Eof = method("eof").gives(Is(E::Bool)).may_fail();
    Eoln = method("eoln").gives(Is(E::Bool)).may_fail();
    Read = method("read").gives(Inner).acts();
    ReadInt = method("read_int").gives(Is(E::Int)).acts();
    ReadSubrange = method("read_subrange").gives(Inferred).acts();
    ReadReal = method("read_real").gives(Is(E::F64)).acts();
    ReadChar = method("read_char").gives(Is(E::RustChar)).acts();
    ReadString = method("read_string").gives(Is(E::String)).acts();
    Write = method("write").acts();
    WriteChar = method("write_char").acts();
    Buffer = method("buffer").gives(Is(E::RustChar)).may_fail();
    SetBuffer = method("set_buffer").may_fail();
    Component = field("buffer").gives(Inner);
    Message = function("pascal_rt::message").acts();

    // The routines of PASCAL 6000, Pascal-H and Berkeley Pascal.
    Eos = method("eos").gives(Is(E::Bool)).may_fail();
    Putseg = method("putseg").acts();
    Getseg = method("getseg").acts();
    GetsegBy = method("getseg_by").acts();
    RewriteBy = method("rewrite_by").acts();
    Linelimit = method("linelimit").acts();
    Date = function("pascal_rt::date").gives(Is(E::Str)).acts();
    Time = function("pascal_rt::time").gives(Is(E::Str)).acts();
    HaltWith = function("pascal_rt::halt_with").diverges();
    Clock = function("pascal_rt::clock").gives(Is(E::Int)).acts();
    Expo = function("pascal_rt::expo").gives(Is(E::Int)).acts();
    Undefined = function("pascal_rt::undefined").gives(Is(E::Bool)).acts();
    ResetNamed = method("reset_named").acts();
    RewriteNamed = method("rewrite_named").acts();
    Erstat = method("erstat").gives(Is(E::Int)).may_fail();
    Close = method("close").acts();
    Flush = method("flush").acts();
    Breakin = method("breakin").acts();
    Setpos = method("setpos").acts();
    Curpos = method("curpos").gives(Is(E::Int)).may_fail();
    Argc = function("pascal_rt::argc").gives(Is(E::Int)).acts().has(&[ReadsArguments]);
    Argv = function("pascal_rt::argv").gives(Is(E::String)).acts().has(&[ReadsArguments]);
    Remove = function("pascal_rt::remove").acts();

    // The rules of the CDC and of the standard.
    DisplayCode = function("dc").gives(Is(E::Char));
    CdcChr = function("cdc::chr").gives(Is(E::Char)).may_fail();
    CdcExact = function("cdc::exact").gives(Arithmetic).may_fail();
    CdcStrict = function("cdc::strict").acts();
    CdcStrictly = function("cdc::strictly").gives(Returned).acts();
    IsoStrict = function("iso::strict").acts();
    IsoStrictly = function("iso::strictly").gives(Returned).acts();
    IsoSqr = function("iso::sqr").gives(Is(E::F64)).may_fail();
    IsoField = function("iso::field").gives(Impl(E::DisplayTrait)).may_fail();
    IsoFixed = function("iso::fixed").gives(Impl(E::DisplayTrait)).may_fail();
    IsoFloating = function("iso::floating").gives(Impl(E::DisplayTrait)).may_fail();

    // The full checks.
    VarNew = function("Var::new").gives(Inferred);
    VarValue = method("value").gives(Inner).may_fail();
    OrZero = method("or_zero").gives(Inner);
    Spell = function("debug::spell").gives(Inferred).may_fail();
    Spelt = method("spelt").gives(Is(E::Array)).may_fail();
    Quoted = method("quoted").gives(Impl(E::DisplayTrait));
    WholeRecord = constant("debug::Whole");
    TaggedCheck = function("debug::Tagged");
    UntaggedCheck = function("debug::Untagged");
    VariantsMacro = function("pascal_rt::variants!");
    FixVariant = function("debug::Variants::fix").acts();
    RequireFixed = function("debug::Variants::require_fixed").acts();
    RequireOpen = function("debug::Variants::require_open").acts();
    SelectVariant = function("debug::Variants::select").acts();
    ClearBuffer = function("debug::clear_buffer").acts();
    HoldFile = function("debug::hold_file").acts();
    HoldVariable = function("debug::hold_variable").acts();
    MarkHolds = function("debug::mark").gives(Is(E::Int)).acts();
    ReleaseHolds = function("debug::release").acts();
    RequireBuffer = function("debug::require_buffer").acts();
    RequireCopied = function("debug::require_copied").acts();
    RequireFreeFile = function("debug::require_free_file").acts();
    RequireFreeVariable = function("debug::require_free_variable").acts();

    [Turbo]

    // Types.
    TurboStr = ty("Str").gives(Is(E::Char)).has(&[Generic]);
    CharsTrait = ty("Chars");
    Pointer = ty("Pointer");
    Addr = ty("Addr").has(&[Generic]);
    Region = ty("Region").has(&[Generic]);
    HeapRegion = ty("HeapRegion").has(&[Generic]);
    SettingRegion = ty("SettingRegion").has(&[Generic]);
    Memory = ty("Memory");
    MarkedHeap = ty("MarkedHeap").gives(Inner).has(&[Generic]);
    UntypedFile = ty("UntypedFile");
    CodePage = ty("pascal_rt::turbo::CodePage");
    Table = ty("pascal_rt::turbo::Table");
    SearchRec = ty("dos::SearchRec").has(&[Record]);
    DateTime = ty("dos::DateTime").has(&[Record]);

    // Layouts, each with the type of the values that it stores.
    RealLayout = ty("Real").gives(Is(E::F64)).has(&[Layout]);
    SingleLayout = ty("Single").gives(Is(E::F64)).has(&[Layout]);
    DoubleLayout = ty("Double").gives(Is(E::F64)).has(&[Layout]);
    ExtendedLayout = ty("Extended").gives(Is(E::F64)).has(&[Layout]);
    CompLayout = ty("Comp").gives(Is(E::F64)).has(&[Layout]);
    WordBoolLayout = ty("WordBool").gives(Is(E::Bool)).has(&[Layout]);
    LongBoolLayout = ty("LongBool").gives(Is(E::Bool)).has(&[Layout]);
    SetLayout = ty("SetOf").gives(Is(E::Set)).has(&[Layout]);
    LinkLayout = ty("Link").gives(Inner).has(&[Layout]);
    OpenLayout = ty("pascal_rt::turbo::Open").gives(Is(E::Vec)).has(&[Layout]);

    // Starting and ending.
    Program = function("program").acts();
    ProgramWithExit = function("program_with_exit").acts();
    RunError = function("run_error").diverges();
    ExitCodeInFull = function("pascal_rt::turbo::exit_code").gives(Is(E::I16)).acts();
    HasErrorAddr = function("has_error_addr").gives(Is(E::Bool)).acts();
    ClearErrorAddr = function("clear_error_addr").acts();

    // Integers and other ordinals.
    OrOverflow = method("or_overflow").gives(Inner).may_fail();
    Div = function("div").gives(Common).may_fail();
    Rem = function("rem").gives(Common).may_fail();
    Shl = function("shl").gives(Operand);
    Shr = function("shr").gives(Operand);
    SwapBytes = function("swap").gives(Operand);
    Odd = function("odd").gives(Is(E::Bool));
    TurboSqr = function("sqr").gives(Operand).may_fail().has(&[SeesOverflow]);
    TurboAbs = function("abs").gives(Operand).may_fail();
    TurboOrd = function("ord").gives(Code);
    TurboChr = function("chr").gives(Is(E::Char));
    TurboSucc = function("succ").gives(Operand).may_fail();
    TurboPred = function("pred").gives(Operand).may_fail();
    TurboWithin = function("within").gives(Operand).may_fail();
    Cast = associated("cast").gives(Owner).may_fail();
    Random = function("random").gives(Is(E::U16)).acts();

    // Reals.
    Pi = constant("PI").gives(Is(E::F64));
    Finite = function("finite").gives(Is(E::F64)).may_fail().has(&[ChecksOverflow]);

    TurboExp = function("exp").gives(Is(E::F64)).may_fail().has(&[SeesOverflow]);
    TurboTrunc = function("trunc").gives(Is(E::I32)).may_fail().has(&[SeesOverflow]);
    TurboRound = function("round").gives(Is(E::I32)).may_fail().has(&[SeesOverflow]);
    Round87 = function("round_87").gives(Is(E::I32)).may_fail().has(&[SeesOverflow]);
    Real48 = function("real48").gives(Is(E::F64)).may_fail().has(&[SeesOverflow]);
    Single = function("single").gives(Is(E::F64)).may_fail().has(&[SeesOverflow]);
    Fixed87 = function("fixed_87").gives(Impl(E::DisplayTrait)).has(&[SeesOverflow]);
    Floating87 = function("floating_87").gives(Impl(E::DisplayTrait)).has(&[SeesOverflow]);
    RandomReal = function("random_real").gives(Is(E::F64)).acts();

    // Characters and strings.
    Ch = function("ch").gives(Is(E::Char));
    EmptyStr = constant("Str::EMPTY").gives(Inferred);
    StrOf = function("Str::of").gives(Inferred);
    Of = associated("of").gives(Owner);
    StrLiteral = function("Str::literal").gives(Inferred);
    StrAssign = changing("assign").may_fail();
    // Into a string, or a set.
    TurboInsert = changing("insert").acts();
    Resized = method("resized").gives(Sized);
    Val = function("val").acts();
    Terminated = function("strings::terminated").gives(Impl(E::DisplayTrait));
    UseUtf8 = function("use_utf8").acts();
    NewCodePage = function("pascal_rt::turbo::CodePage::new").gives(Is(E::CodePage));
    SelectPage = method("select").acts();
    PageCh = method("ch").gives(Is(E::Char));
    PageLiteral = method("literal").gives(Inferred);
    PageCharOf = method("char_of").gives(Is(E::RustChar));

    // Arrays, sets and tables of constants.
    ArrayNew = function("Array::new").gives(Inferred);
    ArrayOf = function("Array::of").gives(Inferred);
    At = function("at").gives(Impl(E::OrdinalTrait));
    OpenHigh = method("high").gives(Is(E::U16));
    Exchange = changing("exchange").may_fail();
    SetMacro = list_macro("set").gives(Is(E::Set));
    NewTable = function("pascal_rt::turbo::Table::new").gives(Is(E::Table));
    NextInt = method("next_int").gives(Is(E::I32)).acts();
    NextReal = method("next_real").gives(Is(E::F64)).acts();
    NextText = method("next_text").gives(Is(E::TurboStr)).acts();

    // Bytes.
    Load = method("load").gives(Stored);
    Store = method("store");
    View = associated("view").gives(Impl(E::BytesTrait));
    ViewMut = associated("view_mut").gives(Impl(E::BytesMutTrait));
    BytesTrait = ty("Bytes");
    BytesMutTrait = ty("BytesMut");
    TurboOffset = function("pascal_rt::turbo::offset").gives(Is(E::I64)).may_fail();
    FillChar = function("fill_char").acts();
    MoveBytes = function("move_bytes").acts();
    MoveWithin = function("move_within").acts();
    BytesFromMut = function("bytes_from_mut").gives(Impl(E::BytesTrait));
    BytesFrom = function("bytes_from").gives(Impl(E::BytesTrait));
    BytesLeft = function("pascal_rt::turbo::bytes_left").gives(Is(E::I32));

    // The full checks, in shadow memory.
    EnterShadow = function("pascal_rt::debug::enter").gives(Is(E::I32)).acts();
    LeaveShadow = function("pascal_rt::debug::leave").acts();
    TargetShadow = function("pascal_rt::debug::target").gives(Is(E::I32));
    UndefineShadow = function("pascal_rt::debug::undefine").acts();
    DefineShadow = function("pascal_rt::debug::define").acts();
    CopyShadow = function("pascal_rt::debug::copy").acts();
    Used = function("pascal_rt::debug::used").gives(Operand).acts();
    GiveResult = function("pascal_rt::debug::give_result").acts();
    UseResult = function("pascal_rt::debug::use_result").gives(Operand).acts();
    IgnoreResult = function("pascal_rt::debug::ignore_result").acts();

    CopyBytes = function("copy_bytes").gives(Is(E::Vec)).may_fail();
    PutBytes = function("put_bytes").acts();
    OffsetOf = function("offset_of!").gives(Is(E::I32));

    // Pointers and memory.
    NilPointer = constant("Pointer::NIL").gives(Is(E::Pointer));
    PointerFrom = function("Pointer::from").gives(Is(E::Pointer));
    PointerNumbered = function("Pointer::numbered").gives(Is(E::Pointer));
    PointerOfCode = function("Pointer::of_code").gives(Is(E::Pointer));
    PointerCode = method("code").gives(Is(E::U16)).may_fail();
    NilAddr = constant("Addr::NIL").gives(Inferred).has(&[TakesAlias]);
    CastAddr = method("cast").gives(Pointing(E::Addr));
    RegionAt = associated("at").gives(Owner);
    RegionBetween = associated("between").gives(Owner);
    RegionAddress = method("address").gives(Addressed);
    AddressesMacro = function("addresses!");
    Typed = method("typed").gives(Pointing(E::Ptr)).may_fail();
    Number = method("number").gives(Is(E::I32));
    Plus = method("plus").gives(Is(E::Pointer));
    Minus = method("minus").gives(Is(E::U16));
    Allocate = method("allocate").gives(Is(E::Pointer)).acts();
    Free = function("free").acts();
    Mark = function("mark").gives(Is(E::Pointer)).acts();
    Release = method("release").acts();
    ConstantText = method("constant").gives(Is(E::Pointer)).acts();
    TextAt = function("pchar::text").gives(Is(E::Vec));

    // Files. They are handles, which the methods take by value.
    Quiet = method("quiet").gives(Operand);
    Quietly = function("quietly").acts();
    FileAssign = method("assign").acts();
    Append = method("append").acts();
    Erase = method("erase").acts();
    Rename = method("rename").acts();
    Truncate = method("truncate").acts();
    Seek = method("seek").acts();
    LongSeek = method("long_seek").acts();
    FilePos = method("file_pos").gives(Is(E::I32)).acts();
    FileSize = method("file_size").gives(Is(E::I32)).acts();
    LongFilePos = method("long_file_pos").gives(Is(E::F64)).acts();
    LongFileSize = method("long_file_size").gives(Is(E::F64)).acts();
    SeekEof = method("seek_eof").gives(Is(E::Bool)).acts();
    SeekEoln = method("seek_eoln").gives(Is(E::Bool)).acts();
    TurboRead = method("read").gives(Stored).acts();
    TurboReadInt = method("read_int").gives(Inferred).acts();
    ReadLongInt = method("read_int::<i32>").gives(Is(E::I32)).acts();
    TurboReadChar = method("read_char").gives(Is(E::Char)).acts();
    ReadStr = method("read_str").gives(Sized).acts();
    ReadFullStr = method("read_str::<255>").gives(Is(E::TurboStr)).acts();
    ReadUpTo = method("read_up_to").gives(Is(E::TurboStr)).acts();
    BlockRead = method("block_read").gives(Is(E::U16)).acts().has(&[Counts]);
    BlockReadSome = method("block_read_some").gives(Is(E::U16)).acts().has(&[Counts]);
    BlockWrite = method("block_write").gives(Is(E::U16)).acts().has(&[Counts]);
    ChDir = function("ch_dir").acts();
    MkDir = function("mk_dir").acts();
    RmDir = function("rm_dir").acts();

    // `System`.
    Length = function("length").gives(Is(E::I16));
    Pos = function("pos").gives(Is(E::U8));
    Copy = function("copy").gives(Is(E::TurboStr));
    Delete = method("delete").acts();
    UpCase = function("up_case").gives(Is(E::Char));
    Hi = function("hi").gives(Is(E::U8));
    Lo = function("lo").gives(Is(E::U8));
    SystemInt = function("int").gives(Is(E::F64));
    Frac = function("frac").gives(Is(E::F64));
    Randomize = function("randomize").acts();
    IoResult = function("io_result").gives(Is(E::I16)).acts();
    ParamCount = function("param_count").gives(Is(E::U16)).acts();
    ParamStr = function("param_str").gives(Is(E::TurboStr)).acts();
    MemAvail = function("mem_avail").gives(Is(E::I32)).acts();
    GetDir = function("get_dir").acts();
    Input = function("input").gives(Is(E::Text)).acts();
    Output = function("output").gives(Is(E::Text)).acts();
    RandSeed = function("rand_seed").gives(Is(E::I32)).acts();
    SetRandSeed = function("set_rand_seed").acts();
    ExitCode = function("exit_code").gives(Is(E::I16)).acts();
    SetExitCode = function("set_exit_code").acts();
    FileMode = function("file_mode").gives(Is(E::U8)).acts();
    SetFileMode = function("set_file_mode").acts();
    InOutRes = function("in_out_res").gives(Is(E::I16)).acts();
    SetInOutRes = function("set_in_out_res").acts();
    I16Max = constant("i16::MAX").gives(Is(E::I16));
    I32Max = constant("i32::MAX").gives(Is(E::I32));

    // `Crt`.
    CrtClrScr = function("crt::clr_scr").acts();
    CrtClrEol = function("crt::clr_eol").acts();
    CrtInsLine = function("crt::ins_line").acts();
    CrtDelLine = function("crt::del_line").acts();
    CrtGotoXy = function("crt::goto_xy").acts();
    CrtWhereX = function("crt::where_x").gives(Is(E::U8)).acts();
    CrtWhereY = function("crt::where_y").gives(Is(E::U8)).acts();
    CrtWindow = function("crt::window").acts();
    CrtTextColor = function("crt::text_color").acts();
    CrtTextBackground = function("crt::text_background").acts();
    CrtHighVideo = function("crt::high_video").acts();
    CrtLowVideo = function("crt::low_video").acts();
    CrtNormVideo = function("crt::norm_video").acts();
    CrtTextMode = function("crt::text_mode").acts();
    CrtReadKey = function("crt::read_key").gives(Is(E::Char)).acts();
    CrtKeyPressed = function("crt::key_pressed").gives(Is(E::Bool)).acts();
    CrtDelay = function("crt::delay").acts();
    CrtSound = function("crt::sound").acts();
    CrtNoSound = function("crt::no_sound").acts();
    CrtAssignCrt = function("crt::assign_crt").acts();
    CrtTextAttr = function("crt::text_attr").gives(Is(E::U8)).acts();
    CrtSetTextAttr = function("crt::set_text_attr").acts();
    CrtWindMin = function("crt::wind_min").gives(Is(E::U16)).acts();
    CrtSetWindMin = function("crt::set_wind_min").acts();
    CrtWindMax = function("crt::wind_max").gives(Is(E::U16)).acts();
    CrtSetWindMax = function("crt::set_wind_max").acts();
    CrtLastMode = function("crt::last_mode").gives(Is(E::U16)).acts();
    CrtCheckBreak = function("crt::check_break").gives(Is(E::Bool)).acts();
    CrtSetCheckBreak = function("crt::set_check_break").acts();
    CrtCheckEof = function("crt::check_eof").gives(Is(E::Bool)).acts();
    CrtSetCheckEof = function("crt::set_check_eof").acts();
    CrtCheckSnow = function("crt::check_snow").gives(Is(E::Bool)).acts();
    CrtSetCheckSnow = function("crt::set_check_snow").acts();
    CrtDirectVideo = function("crt::direct_video").gives(Is(E::Bool)).acts();
    CrtSetDirectVideo = function("crt::set_direct_video").acts();
    CrtBlack = constant("crt::BLACK").gives(Is(E::U8));
    CrtBlue = constant("crt::BLUE").gives(Is(E::U8));
    CrtGreen = constant("crt::GREEN").gives(Is(E::U8));
    CrtCyan = constant("crt::CYAN").gives(Is(E::U8));
    CrtRed = constant("crt::RED").gives(Is(E::U8));
    CrtMagenta = constant("crt::MAGENTA").gives(Is(E::U8));
    CrtBrown = constant("crt::BROWN").gives(Is(E::U8));
    CrtLightGray = constant("crt::LIGHT_GRAY").gives(Is(E::U8));
    CrtDarkGray = constant("crt::DARK_GRAY").gives(Is(E::U8));
    CrtLightBlue = constant("crt::LIGHT_BLUE").gives(Is(E::U8));
    CrtLightGreen = constant("crt::LIGHT_GREEN").gives(Is(E::U8));
    CrtLightCyan = constant("crt::LIGHT_CYAN").gives(Is(E::U8));
    CrtLightRed = constant("crt::LIGHT_RED").gives(Is(E::U8));
    CrtLightMagenta = constant("crt::LIGHT_MAGENTA").gives(Is(E::U8));
    CrtYellow = constant("crt::YELLOW").gives(Is(E::U8));
    CrtWhite = constant("crt::WHITE").gives(Is(E::U8));
    CrtBlink = constant("crt::BLINK").gives(Is(E::U8));
    CrtBw40 = constant("crt::BW40").gives(Is(E::U16));
    CrtCo40 = constant("crt::CO40").gives(Is(E::U16));
    CrtBw80 = constant("crt::BW80").gives(Is(E::U16));
    CrtCo80 = constant("crt::CO80").gives(Is(E::U16));
    CrtMono = constant("crt::MONO").gives(Is(E::U16));
    CrtC40 = constant("crt::C40").gives(Is(E::U16));
    CrtC80 = constant("crt::C80").gives(Is(E::U16));
    CrtFont8x8 = constant("crt::FONT8X8").gives(Is(E::U16));
    CrtInit = function("crt::init").acts();

    // `WinCrt`.
    WinCrtInitWinCrt = function("win_crt::init_win_crt").acts();
    WinCrtDoneWinCrt = function("win_crt::done_win_crt").acts();
    WinCrtClrScr = function("win_crt::clr_scr").acts();
    WinCrtClrEol = function("win_crt::clr_eol").acts();
    WinCrtGotoXy = function("win_crt::goto_xy").acts();
    WinCrtCursorTo = function("win_crt::cursor_to").acts();
    WinCrtScrollTo = function("win_crt::scroll_to").acts();
    WinCrtTrackCursor = function("win_crt::track_cursor").acts();
    WinCrtWhereX = function("win_crt::where_x").gives(Is(E::I16)).acts();
    WinCrtWhereY = function("win_crt::where_y").gives(Is(E::I16)).acts();
    WinCrtReadKey = function("win_crt::read_key").gives(Is(E::Char)).acts();
    WinCrtKeyPressed = function("win_crt::key_pressed").gives(Is(E::Bool)).acts();
    WinCrtWriteChar = function("win_crt::write_char").acts();
    WinCrtWriteBuf = function("win_crt::write_buf").acts();
    WinCrtReadBuf = function("win_crt::read_buf").gives(Is(E::U16)).acts();
    WinCrtAssignCrt = function("win_crt::assign_crt").acts();
    WinCrtCheckBreak = function("win_crt::check_break").gives(Is(E::Bool)).acts();
    WinCrtSetCheckBreak = function("win_crt::set_check_break").acts();
    WinCrtCheckEof = function("win_crt::check_eof").gives(Is(E::Bool)).acts();
    WinCrtSetCheckEof = function("win_crt::set_check_eof").acts();
    WinCrtAutoTracking = function("win_crt::auto_tracking").gives(Is(E::Bool)).acts();
    WinCrtSetAutoTracking = function("win_crt::set_auto_tracking").acts();
    WinCrtInit = function("win_crt::init").acts();

    // `Dos`.
    DosGetDate = function("dos::get_date").acts();
    DosGetTime = function("dos::get_time").acts();
    DosPackTime = function("dos::pack_time").acts();
    DosUnpackTime = function("dos::unpack_time").acts();
    DosFindFirst = function("dos::find_first").acts();
    DosFindNext = function("dos::find_next").acts();
    DosFSplit = function("dos::f_split").acts();
    DosFExpand = function("dos::f_expand").gives(Is(E::TurboStr)).acts();
    DosFSearch = function("dos::f_search").gives(Is(E::TurboStr)).acts();
    DosGetFAttr = function("dos::get_f_attr").acts();
    DosSetFAttr = function("dos::set_f_attr").acts();
    DosGetFTime = function("dos::get_f_time").acts();
    DosSetFTime = function("dos::set_f_time").acts();
    DosGetEnv = function("dos::get_env").gives(Is(E::TurboStr)).acts();
    DosEnvCount = function("dos::env_count").gives(Is(E::I16)).acts();
    DosEnvStr = function("dos::env_str").gives(Is(E::TurboStr)).acts();
    DosDiskFree = function("dos::disk_free").gives(Is(E::I32)).acts();
    DosDiskSize = function("dos::disk_size").gives(Is(E::I32)).acts();
    DosDosError = function("dos::dos_error").gives(Is(E::I16)).acts();
    DosSetDosError = function("dos::set_dos_error").acts();
    DosReadOnly = constant("dos::READ_ONLY").gives(Is(E::U8));
    DosHidden = constant("dos::HIDDEN").gives(Is(E::U8));
    DosSysFile = constant("dos::SYS_FILE").gives(Is(E::U8));
    DosVolumeId = constant("dos::VOLUME_ID").gives(Is(E::U8));
    DosDirectory = constant("dos::DIRECTORY").gives(Is(E::U8));
    DosArchive = constant("dos::ARCHIVE").gives(Is(E::U8));
    DosAnyFile = constant("dos::ANY_FILE").gives(Is(E::U8));

    // `Strings`.
    StringsStrLen = function("strings::str_len").gives(Is(E::U16));
    StringsStrPas = function("strings::str_pas").gives(Is(E::TurboStr));
    StringsStrCopy = function("strings::str_copy").acts();
    StringsStrLCopy = function("strings::str_l_copy").acts();
    StringsStrCat = function("strings::str_cat").acts();
    StringsStrLCat = function("strings::str_l_cat").acts();
    StringsStrMove = function("strings::str_move").acts();
    StringsStrComp = function("strings::str_comp").gives(Is(E::I16));
    StringsStrIComp = function("strings::str_i_comp").gives(Is(E::I16));
    StringsStrLComp = function("strings::str_l_comp").gives(Is(E::I16));
    StringsStrLiComp = function("strings::str_li_comp").gives(Is(E::I16));
    StringsStrUpper = function("strings::str_upper").acts();
    StringsStrLower = function("strings::str_lower").acts();
    StrCopy = function("pchar::str_copy").gives(Is(E::Pointer)).acts();
    StrECopy = function("pchar::str_e_copy").gives(Is(E::Pointer)).acts();
    StrLCopy = function("pchar::str_l_copy").gives(Is(E::Pointer)).acts();
    StrCat = function("pchar::str_cat").gives(Is(E::Pointer)).acts();
    StrLCat = function("pchar::str_l_cat").gives(Is(E::Pointer)).acts();
    StrMove = function("pchar::str_move").gives(Is(E::Pointer)).acts();
    StrUpper = function("pchar::str_upper").gives(Is(E::Pointer)).acts();
    StrLower = function("pchar::str_lower").gives(Is(E::Pointer)).acts();
    StrNew = function("pchar::str_new").gives(Is(E::Pointer)).acts();
    StrDispose = function("pchar::str_dispose").acts();
    StrEnd = function("pchar::str_end").gives(Is(E::Pointer));
    StrPos = function("pchar::str_pos").gives(Is(E::Pointer));
    StrScan = function("pchar::str_scan").gives(Is(E::Pointer));
    StrRScan = function("pchar::str_r_scan").gives(Is(E::Pointer));

    // `Overlay`.
    OverlayOvrInit = function("overlay::ovr_init").acts();
    OverlayOvrInitEms = function("overlay::ovr_init_ems").acts();
    OverlayOvrClearBuf = function("overlay::ovr_clear_buf").acts();
    OverlayOvrSetBuf = function("overlay::ovr_set_buf").acts();
    OverlayOvrGetBuf = function("overlay::ovr_get_buf").gives(Is(E::I32)).acts();
    OverlayOvrSetRetry = function("overlay::ovr_set_retry").acts();
    OverlayOvrGetRetry = function("overlay::ovr_get_retry").gives(Is(E::I32)).acts();
    OverlayOvrResult = function("overlay::ovr_result").gives(Is(E::I16)).acts();
    OverlaySetOvrResult = function("overlay::set_ovr_result").acts();
    OverlayOvrFileMode = function("overlay::ovr_file_mode").gives(Is(E::U8)).acts();
    OverlaySetOvrFileMode = function("overlay::set_ovr_file_mode").acts();
    OverlayOvrTrapCount = function("overlay::ovr_trap_count").gives(Is(E::U16)).acts();
    OverlaySetOvrTrapCount = function("overlay::set_ovr_trap_count").acts();
    OverlayOvrLoadCount = function("overlay::ovr_load_count").gives(Is(E::U16)).acts();
    OverlaySetOvrLoadCount = function("overlay::set_ovr_load_count").acts();
    OverlayOvrEmsPages = function("overlay::ovr_ems_pages").gives(Is(E::U16)).acts();
    OverlaySetOvrEmsPages = function("overlay::set_ovr_ems_pages").acts();

    // `Turbo3`.
    Turbo3AssignKbd = function("turbo3::assign_kbd").acts();
    Turbo3MemAvail = function("turbo3::mem_avail").gives(Is(E::I16)).acts();
    Turbo3IoResult = function("turbo3::io_result").gives(Is(E::I16)).acts();
    Turbo3NormVideo = function("turbo3::norm_video").acts();
    Turbo3LowVideo = function("turbo3::low_video").acts();
    Turbo3Kbd = function("turbo3::kbd").gives(Is(E::Text)).acts();
    Turbo3Con = function("turbo3::con").gives(Is(E::Text)).acts();
    Turbo3BufLen = function("turbo3::buf_len").gives(Is(E::U8)).acts();
    Turbo3SetBufLen = function("turbo3::set_buf_len").acts();

    // `Printer`.
    PrinterLst = function("printer::lst").gives(Is(E::Text)).acts();
}
