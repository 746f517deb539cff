//! The names of `System` and the standard units, with what the runtime calls them.

use crate::model::TypeId;
use Takes::{AnyFile, AnyInteger, Buffer, Chars, Lent, PChar, Real, Value, Var, VarString};

const BYTE: TypeId = TypeId::BYTE;
const INTEGER: TypeId = TypeId::SMALLINT;
const WORD: TypeId = TypeId::WORD;
const LONG: TypeId = TypeId::LONGINT;
const BOOLEAN: TypeId = TypeId::BOOLEAN;
const CHAR: TypeId = TypeId::CHAR;
const REAL: TypeId = TypeId::REAL;
const STRING: TypeId = TypeId::STRING;
/// Stands for `PChar`, which has no fixed id.
pub(crate) const PCHAR: TypeId = TypeId::POINTER;

/// The path of `Kbd`.
pub(crate) const KEYBOARD: &str = "turbo3::kbd";

pub(crate) const TYPES: &[(&str, TypeId)] = &[
    ("Byte", BYTE),
    ("ShortInt", TypeId::SHORTINT),
    ("Integer", INTEGER),
    ("Word", WORD),
    ("LongInt", LONG),
    ("Real", REAL),
    ("Single", TypeId::SINGLE),
    ("Double", TypeId::DOUBLE),
    ("Extended", TypeId::EXTENDED),
    ("Comp", TypeId::COMP),
    ("Boolean", BOOLEAN),
    ("Char", CHAR),
    ("string", STRING),
    ("Text", TypeId::TEXT),
    ("Pointer", TypeId::POINTER),
    ("OpenString", STRING),
    ("ByteBool", BOOLEAN),
    ("WordBool", TypeId::WORD_BOOL),
    ("LongBool", TypeId::LONG_BOOL),
];

const INTRINSICS: &str = "Inc Dec SizeOf High Low Pi Concat Include Exclude Str Val Fail Exit Break Continue Halt RunError \
    Random Swap Assigned TypeOf New Dispose GetMem FreeMem Mark Release FillChar Move Insert ExitProc ErrorAddr \
    Read ReadLn Write WriteLn Reset Rewrite Append Close Erase Rename Flush Truncate Seek Assign SetTextBuf \
    Eof Eoln SeekEof SeekEoln FilePos FileSize BlockRead BlockWrite MkDir ChDir RmDir";

#[derive(Clone, Copy, Debug)]
pub(crate) enum Takes {
    Value(TypeId),
    Var(TypeId),
    /// A record of the unit, by its name, and whether it is changed.
    Lent(&'static str, bool),
    Real,
    AnyInteger,
    AnyFile,
    /// Any string or character.
    Chars,
    VarString,
    /// An array of characters to fill.
    Buffer,
    PChar,
    /// The memory that a `PChar` points into, which the call does not name.
    Memory {
        changes: bool,
    },
}

#[derive(Debug)]
pub(crate) struct Entry {
    pub name: &'static str,
    /// With a dot before it, it is a method of the first argument.
    pub path: &'static str,
    pub takes: &'static [Takes],
    pub result: Option<TypeId>,
    pub is_pure: bool,
}

const fn does(name: &'static str, path: &'static str, takes: &'static [Takes]) -> Entry {
    Entry {
        name,
        path,
        takes,
        result: None,
        is_pure: false,
    }
}

const fn asks(
    name: &'static str,
    path: &'static str,
    takes: &'static [Takes],
    result: TypeId,
) -> Entry {
    Entry {
        result: Some(result),
        ..does(name, path, takes)
    }
}

const fn gives(
    name: &'static str,
    path: &'static str,
    takes: &'static [Takes],
    result: TypeId,
) -> Entry {
    Entry {
        is_pure: true,
        ..asks(name, path, takes, result)
    }
}

/// A routine that has no meaning without the PC, and so does nothing.
const fn idle(name: &'static str, takes: &'static [Takes]) -> Entry {
    does(name, "", takes)
}

pub(crate) struct Unit {
    pub routines: &'static [Entry],
    /// The routines that have rules of their own.
    pub intrinsics: &'static str,
    /// The name, the type, and the functions that get and set each.
    pub variables: &'static [(&'static str, TypeId, &'static str, &'static str)],
    pub constants: &'static [(&'static str, &'static str, TypeId, i64)],
    /// What each group of names is, and the names.
    pub hardware: &'static [(&'static str, &'static str)],
}

const INSIDE_OVERLAYS: &str = "which is the inside of the overlay manager";

const EMPTY: Unit = Unit {
    routines: &[],
    intrinsics: "",
    variables: &[],
    constants: &[],
    hardware: &[],
};

#[rustfmt::skip]
pub(crate) const SYSTEM: Unit = Unit {
    routines: &[
        gives("Length", "length", &[Chars], INTEGER),
        gives("Pos", "pos", &[Chars, Chars], BYTE),
        gives("Copy", "copy", &[Chars, AnyInteger, AnyInteger], STRING),
        does("Delete", ".delete", &[VarString, AnyInteger, AnyInteger]),
        gives("UpCase", "up_case", &[Value(CHAR)], CHAR),
        gives("Hi", "hi", &[AnyInteger], BYTE),
        gives("Lo", "lo", &[AnyInteger], BYTE),
        gives("Int", "int", &[Real], REAL),
        gives("Frac", "frac", &[Real], REAL),
        does("Randomize", "randomize", &[]),
        asks("IOResult", "io_result", &[], INTEGER),
        asks("ParamCount", "param_count", &[], WORD),
        asks("ParamStr", "param_str", &[Value(WORD)], STRING),
        asks("MemAvail", "mem_avail", &[], LONG),
        asks("MaxAvail", "mem_avail", &[], LONG),
        does("GetDir", "get_dir", &[Value(BYTE), VarString]),
    ],
    intrinsics: INTRINSICS,
    variables: &[
        ("Input", TypeId::TEXT, "input", ""),
        ("Output", TypeId::TEXT, "output", ""),
        ("RandSeed", LONG, "rand_seed", "set_rand_seed"),
        ("ExitCode", INTEGER, "exit_code", "set_exit_code"),
        ("FileMode", BYTE, "file_mode", "set_file_mode"),
        ("InOutRes", INTEGER, "in_out_res", "set_in_out_res"),
    ],
    constants: &[("MaxInt", "i16::MAX", INTEGER, 0x7FFF), ("MaxLongInt", "i32::MAX", LONG, 0x7FFF_FFFF)],
    hardware: &[
        ("which is the PC's memory", "Mem MemW MemL"),
        ("which is the PC's ports", "Port PortW"),
        ("which deals in the PC's addresses", "Seg Ofs Ptr CSeg DSeg SSeg SPtr PrefixSeg HeapOrg HeapPtr HeapEnd HeapError FreeList Seg0040 SegA000 SegB000 SegB800"),
        ("which deals in the PC's addresses", "SelectorInc StackLimit FreePtr FreeMin FreeZero HeapList HeapLimit HeapBlock HeapAllocFlags"),
        ("which deals in interrupts", "SaveInt00 SaveInt02 SaveInt0C SaveInt0D SaveInt1B SaveInt21 SaveInt23 SaveInt24 SaveInt75 RealModeRegs"),
        ("which deals in interrupts", "SaveInt34 SaveInt35 SaveInt36 SaveInt37 SaveInt38 SaveInt39 SaveInt3A SaveInt3B SaveInt3C SaveInt3D SaveInt3E SaveInt3F"),
        (INSIDE_OVERLAYS, "OvrCodeList OvrHeapSize OvrDebugPtr OvrHeapOrg OvrHeapPtr OvrHeapEnd OvrLoadList OvrDosHandle OvrEmsHandle"),
        ("which comes from Windows", "HInstance HPrevInst CmdShow CmdLine"),
        ("which asks about the PC's processor", "Test8086 Test8087"),
    ],
};

#[rustfmt::skip]
pub(crate) const CRT: Unit = Unit {
    routines: &[
        does("ClrScr", "crt::clr_scr", &[]),
        does("ClrEol", "crt::clr_eol", &[]),
        does("InsLine", "crt::ins_line", &[]),
        does("DelLine", "crt::del_line", &[]),
        does("GotoXY", "crt::goto_xy", &[Value(BYTE); 2]),
        asks("WhereX", "crt::where_x", &[], BYTE),
        asks("WhereY", "crt::where_y", &[], BYTE),
        does("Window", "crt::window", &[Value(BYTE); 4]),
        does("TextColor", "crt::text_color", &[Value(BYTE)]),
        does("TextBackground", "crt::text_background", &[Value(BYTE)]),
        does("HighVideo", "crt::high_video", &[]),
        does("LowVideo", "crt::low_video", &[]),
        does("NormVideo", "crt::norm_video", &[]),
        does("TextMode", "crt::text_mode", &[Value(WORD)]),
        asks("ReadKey", "crt::read_key", &[], CHAR),
        asks("KeyPressed", "crt::key_pressed", &[], BOOLEAN),
        does("Delay", "crt::delay", &[Value(WORD)]),
        does("Sound", "crt::sound", &[Value(WORD)]),
        does("NoSound", "crt::no_sound", &[]),
        does("AssignCrt", "crt::assign_crt", &[Var(TypeId::TEXT)]),
    ],
    variables: &[
        ("TextAttr", BYTE, "crt::text_attr", "crt::set_text_attr"),
        ("WindMin", WORD, "crt::wind_min", "crt::set_wind_min"),
        ("WindMax", WORD, "crt::wind_max", "crt::set_wind_max"),
        ("LastMode", WORD, "crt::last_mode", ""),
        ("CheckBreak", BOOLEAN, "crt::check_break", "crt::set_check_break"),
        ("CheckEOF", BOOLEAN, "crt::check_eof", "crt::set_check_eof"),
        ("CheckSnow", BOOLEAN, "crt::check_snow", "crt::set_check_snow"),
        ("DirectVideo", BOOLEAN, "crt::direct_video", "crt::set_direct_video"),
    ],
    constants: &[
        ("Black", "crt::BLACK", BYTE, 0), ("Blue", "crt::BLUE", BYTE, 1), ("Green", "crt::GREEN", BYTE, 2),
        ("Cyan", "crt::CYAN", BYTE, 3), ("Red", "crt::RED", BYTE, 4), ("Magenta", "crt::MAGENTA", BYTE, 5),
        ("Brown", "crt::BROWN", BYTE, 6), ("LightGray", "crt::LIGHT_GRAY", BYTE, 7),
        ("DarkGray", "crt::DARK_GRAY", BYTE, 8), ("LightBlue", "crt::LIGHT_BLUE", BYTE, 9),
        ("LightGreen", "crt::LIGHT_GREEN", BYTE, 10), ("LightCyan", "crt::LIGHT_CYAN", BYTE, 11),
        ("LightRed", "crt::LIGHT_RED", BYTE, 12), ("LightMagenta", "crt::LIGHT_MAGENTA", BYTE, 13),
        ("Yellow", "crt::YELLOW", BYTE, 14), ("White", "crt::WHITE", BYTE, 15), ("Blink", "crt::BLINK", BYTE, 128),
        ("BW40", "crt::BW40", WORD, 0), ("CO40", "crt::CO40", WORD, 1), ("BW80", "crt::BW80", WORD, 2),
        ("CO80", "crt::CO80", WORD, 3), ("Mono", "crt::MONO", WORD, 7), ("C40", "crt::C40", WORD, 1),
        ("C80", "crt::C80", WORD, 3), ("Font8x8", "crt::FONT8X8", WORD, 256),
    ],
    ..EMPTY
};

#[rustfmt::skip]
pub(crate) const WIN_CRT: Unit = Unit {
    routines: &[
        does("InitWinCrt", "win_crt::init_win_crt", &[]),
        does("DoneWinCrt", "win_crt::done_win_crt", &[]),
        does("ClrScr", "win_crt::clr_scr", &[]),
        does("ClrEol", "win_crt::clr_eol", &[]),
        does("GotoXY", "win_crt::goto_xy", &[Value(INTEGER); 2]),
        does("CursorTo", "win_crt::cursor_to", &[Value(INTEGER); 2]),
        does("ScrollTo", "win_crt::scroll_to", &[Value(INTEGER); 2]),
        does("TrackCursor", "win_crt::track_cursor", &[]),
        asks("WhereX", "win_crt::where_x", &[], INTEGER),
        asks("WhereY", "win_crt::where_y", &[], INTEGER),
        asks("ReadKey", "win_crt::read_key", &[], CHAR),
        asks("KeyPressed", "win_crt::key_pressed", &[], BOOLEAN),
        does("WriteChar", "win_crt::write_char", &[Value(CHAR)]),
        does("WriteBuf", "win_crt::write_buf", &[Chars, Value(WORD)]),
        asks("ReadBuf", "win_crt::read_buf", &[Buffer, Value(WORD)], WORD),
        does("AssignCrt", "win_crt::assign_crt", &[Var(TypeId::TEXT)]),
    ],
    variables: &[
        ("CheckBreak", BOOLEAN, "win_crt::check_break", "win_crt::set_check_break"),
        ("CheckEOF", BOOLEAN, "win_crt::check_eof", "win_crt::set_check_eof"),
        ("AutoTracking", BOOLEAN, "win_crt::auto_tracking", "win_crt::set_auto_tracking"),
    ],
    hardware: &[("which describes a window of Windows", "ScreenSize Cursor Origin InactiveTitle CrtWindow")],
    ..EMPTY
};

#[rustfmt::skip]
pub(crate) const DOS: Unit = Unit {
    routines: &[
        does("GetDate", "dos::get_date", &[Var(WORD); 4]),
        does("GetTime", "dos::get_time", &[Var(WORD); 4]),
        does("PackTime", "dos::pack_time", &[Lent("DateTime", false), Var(LONG)]),
        does("UnpackTime", "dos::unpack_time", &[Value(LONG), Lent("DateTime", true)]),
        does("FindFirst", "dos::find_first", &[Chars, Value(WORD), Lent("SearchRec", true)]),
        does("FindNext", "dos::find_next", &[Lent("SearchRec", true)]),
        does("FSplit", "dos::f_split", &[Chars, VarString, VarString, VarString]),
        asks("FExpand", "dos::f_expand", &[Chars], STRING),
        asks("FSearch", "dos::f_search", &[Chars, Chars], STRING),
        does("GetFAttr", "dos::get_f_attr", &[AnyFile, Var(WORD)]),
        does("SetFAttr", "dos::set_f_attr", &[AnyFile, Value(WORD)]),
        does("GetFTime", "dos::get_f_time", &[AnyFile, Var(LONG)]),
        does("SetFTime", "dos::set_f_time", &[AnyFile, Value(LONG)]),
        asks("GetEnv", "dos::get_env", &[Chars], STRING),
        asks("EnvCount", "dos::env_count", &[], INTEGER),
        asks("EnvStr", "dos::env_str", &[Value(INTEGER)], STRING),
        asks("DiskFree", "dos::disk_free", &[Value(BYTE)], LONG),
        asks("DiskSize", "dos::disk_size", &[Value(BYTE)], LONG),
        idle("SwapVectors", &[]),
        idle("SetCBreak", &[Value(BOOLEAN)]),
        idle("SetVerify", &[Value(BOOLEAN)]),
    ],
    variables: &[("DosError", INTEGER, "dos::dos_error", "dos::set_dos_error")],
    constants: &[
        ("ReadOnly", "dos::READ_ONLY", BYTE, 1), ("Hidden", "dos::HIDDEN", BYTE, 2), ("SysFile", "dos::SYS_FILE", BYTE, 4),
        ("VolumeID", "dos::VOLUME_ID", BYTE, 8), ("Directory", "dos::DIRECTORY", BYTE, 16),
        ("Archive", "dos::ARCHIVE", BYTE, 32), ("AnyFile", "dos::ANY_FILE", BYTE, 63),
    ],
    hardware: &[
        ("which deals in interrupts", "Intr MsDos Registers TRegisters GetIntVec SetIntVec Keep FCarry FParity FAuxiliary FZero FSign FOverflow"),
        ("which controls DOS itself", "Exec DosExitCode DosVersion SetDate SetTime GetCBreak GetVerify"),
        ("which is the inside of a DOS file", "TextRec FileRec TextBuf fmClosed fmInput fmOutput fmInOut"),
    ],
    ..EMPTY
};

/// What `WinDos` has beside the names of `Dos`.
#[rustfmt::skip]
pub(crate) const WIN_DOS: Unit = Unit {
    constants: &[
        ("faReadOnly", "dos::READ_ONLY", BYTE, 1), ("faHidden", "dos::HIDDEN", BYTE, 2), ("faSysFile", "dos::SYS_FILE", BYTE, 4),
        ("faVolumeID", "dos::VOLUME_ID", BYTE, 8), ("faDirectory", "dos::DIRECTORY", BYTE, 16),
        ("faArchive", "dos::ARCHIVE", BYTE, 32), ("faAnyFile", "dos::ANY_FILE", BYTE, 63),
        ("fsPathName", "", BYTE, 79), ("fsDirectory", "", BYTE, 67), ("fsFileName", "", BYTE, 8), ("fsExtension", "", BYTE, 4),
        ("fcExtension", "", BYTE, 1), ("fcFileName", "", BYTE, 2), ("fcDirectory", "", BYTE, 4), ("fcWildcards", "", BYTE, 8),
    ],
    hardware: &[
        ("which is the inside of a DOS file", "TTextRec TFileRec TTextBuf PTextBuf"),
        ("which is `WinDos`'s form of a routine of `Dos` or `System`", "FileExpand FileSearch FileSplit GetCurDir SetCurDir CreateDir RemoveDir GetArgCount GetArgStr GetEnvVar"),
    ],
    ..EMPTY
};

/// The string types of `Dos`, with their lengths.
pub(crate) const DOS_STRINGS: [(&str, i64); 5] = [
    ("ComStr", 127),
    ("PathStr", 79),
    ("DirStr", 67),
    ("NameStr", 8),
    ("ExtStr", 4),
];

const READS: Takes = Takes::Memory { changes: false };
const WRITES: Takes = Takes::Memory { changes: true };

#[rustfmt::skip]
pub(crate) const STRINGS: Unit = Unit {
    routines: &[
        gives("StrLen", "strings::str_len", &[Chars], WORD),
        gives("StrPas", "strings::str_pas", &[Chars], STRING),
        gives("StrComp", "strings::str_comp", &[Chars, Chars], INTEGER),
        gives("StrIComp", "strings::str_i_comp", &[Chars, Chars], INTEGER),
        gives("StrLComp", "strings::str_l_comp", &[Chars, Chars, Value(WORD)], INTEGER),
        gives("StrLIComp", "strings::str_li_comp", &[Chars, Chars, Value(WORD)], INTEGER),
        asks("StrCopy", "pchar::str_copy", &[WRITES, PChar, Chars], PCHAR),
        asks("StrPCopy", "pchar::str_copy", &[WRITES, PChar, Chars], PCHAR),
        asks("StrECopy", "pchar::str_e_copy", &[WRITES, PChar, Chars], PCHAR),
        asks("StrLCopy", "pchar::str_l_copy", &[WRITES, PChar, Chars, Value(WORD)], PCHAR),
        asks("StrCat", "pchar::str_cat", &[WRITES, PChar, Chars], PCHAR),
        asks("StrLCat", "pchar::str_l_cat", &[WRITES, PChar, Chars, Value(WORD)], PCHAR),
        asks("StrMove", "pchar::str_move", &[WRITES, PChar, PChar, Value(WORD)], PCHAR),
        asks("StrUpper", "pchar::str_upper", &[WRITES, PChar], PCHAR),
        asks("StrLower", "pchar::str_lower", &[WRITES, PChar], PCHAR),
        asks("StrNew", "pchar::str_new", &[WRITES, Chars], PCHAR),
        does("StrDispose", "pchar::str_dispose", &[WRITES, PChar]),
        gives("StrEnd", "pchar::str_end", &[READS, PChar], PCHAR),
        gives("StrPos", "pchar::str_pos", &[READS, PChar, Chars], PCHAR),
        gives("StrScan", "pchar::str_scan", &[READS, PChar, Value(CHAR)], PCHAR),
        gives("StrRScan", "pchar::str_r_scan", &[READS, PChar, Value(CHAR)], PCHAR),
    ],
    ..EMPTY
};

pub(crate) const PRINTER: Unit = Unit {
    variables: &[("Lst", TypeId::TEXT, "printer::lst", "")],
    ..EMPTY
};

#[rustfmt::skip]
pub(crate) const OVERLAY: Unit = Unit {
    routines: &[
        does("OvrInit", "overlay::ovr_init", &[Chars]),
        does("OvrInitEMS", "overlay::ovr_init_ems", &[]),
        does("OvrClearBuf", "overlay::ovr_clear_buf", &[]),
        does("OvrSetBuf", "overlay::ovr_set_buf", &[Value(LONG)]),
        asks("OvrGetBuf", "overlay::ovr_get_buf", &[], LONG),
        does("OvrSetRetry", "overlay::ovr_set_retry", &[Value(LONG)]),
        asks("OvrGetRetry", "overlay::ovr_get_retry", &[], LONG),
    ],
    variables: &[
        ("OvrResult", INTEGER, "overlay::ovr_result", "overlay::set_ovr_result"),
        ("OvrFileMode", BYTE, "overlay::ovr_file_mode", "overlay::set_ovr_file_mode"),
        ("OvrTrapCount", WORD, "overlay::ovr_trap_count", "overlay::set_ovr_trap_count"),
        ("OvrLoadCount", WORD, "overlay::ovr_load_count", "overlay::set_ovr_load_count"),
        ("OvrEmsPages", WORD, "overlay::ovr_ems_pages", "overlay::set_ovr_ems_pages"),
    ],
    constants: &[
        ("ovrOk", "", INTEGER, 0), ("ovrError", "", INTEGER, -1), ("ovrNotFound", "", INTEGER, -2),
        ("ovrNoMemory", "", INTEGER, -3), ("ovrIOError", "", INTEGER, -4),
        ("ovrNoEMSDriver", "", INTEGER, -5), ("ovrNoEMSMemory", "", INTEGER, -6),
    ],
    hardware: &[(INSIDE_OVERLAYS, "OvrReadBuf OvrReadFunc")],
    ..EMPTY
};

/// What programs that only write text take from Windows.
pub(crate) const WIN_PROCS: Unit = Unit {
    routines: &[idle("MessageBeep", &[AnyInteger])],
    ..EMPTY
};

pub(crate) const HANDLES: [&str; 3] = ["THandle", "HWnd", "HDC"];

/// What both Turbo Pascal 3 and the unit `Turbo3` have.
#[rustfmt::skip]
pub(crate) const KEPT_FROM_3: Unit = Unit {
    routines: &[idle("CrtInit", &[]), idle("CrtExit", &[])],
    intrinsics: "LongFilePos LongFileSize LongSeek",
    variables: &[
        ("Kbd", TypeId::TEXT, KEYBOARD, ""),
        ("Con", TypeId::TEXT, "turbo3::con", ""),
        ("Trm", TypeId::TEXT, "turbo3::con", ""),
        ("CBreak", BOOLEAN, "crt::check_break", "crt::set_check_break"),
    ],
    ..EMPTY
};

/// What only Turbo Pascal 3 had, beside `Crt` and `Printer`.
#[rustfmt::skip]
pub(crate) const VERSION_3: Unit = Unit {
    routines: &[idle("OvrPath", &[Chars]), idle("OvrDrive", &[AnyInteger])],
    intrinsics: "TextMode",
    variables: &[("BufLen", BYTE, "turbo3::buf_len", "turbo3::set_buf_len")],
    hardware: &[
        ("which loads another program's machine code", "Chain Execute"),
        ("which calls CP/M", "Bdos BdosHL Bios BiosHL"),
        ("which deals in interrupts", "Intr MsDos"),
        ("which is a device of the machine", "Aux Usr"),
        ("which is the address of a device's driver", "ConStPtr ConInPtr ConOutPtr LstOutPtr AuxInPtr AuxOutPtr UsrInPtr UsrOutPtr"),
        ("which deals in the machine's addresses", "ErrorPtr StackPtr RecurPtr"),
        ("which needs the decimal reals of Turbo-BCD", "Form"),
        (GRAPHICS, "GraphMode GraphColorMode HiRes HiResColor Palette GraphBackground GraphWindow Plot Draw"),
        (GRAPHICS, "ColorTable Arc Circle GetPic PutPic GetDotColor FillScreen FillShape FillPattern Pattern"),
        (TURTLE, "Back ClearScreen Forwd Heading HideTurtle Home NoWrap PenDown PenUp SetHeading SetPenColor SetPosition"),
        (TURTLE, "ShowTurtle TurnLeft TurnRight TurtleDelay TurtleThere TurtleWindow Wrap Xcor Ycor North East South West"),
    ],
    ..EMPTY
};

const GRAPHICS: &str = "which is Turbo Pascal 3's graphics";
const TURTLE: &str = "which is Turbo Pascal 3's turtle graphics";

/// What only the unit `Turbo3` has. A program without units may be of any version, so it keeps
/// the later meaning of these names.
pub(crate) const TURBO3: Unit = Unit {
    routines: &[
        does("AssignKbd", "turbo3::assign_kbd", &[Var(TypeId::TEXT)]),
        asks("MemAvail", "turbo3::mem_avail", &[], INTEGER),
        asks("MaxAvail", "turbo3::mem_avail", &[], INTEGER),
        asks("IOResult", "turbo3::io_result", &[], INTEGER),
        does("NormVideo", "turbo3::norm_video", &[]),
        does("HighVideo", "turbo3::norm_video", &[]),
        does("LowVideo", "turbo3::low_video", &[]),
    ],
    ..EMPTY
};
