//! Every name of Turbo Pascal's standard units either works, or is refused as not converted.

use pasc2rs::{Dialect, Options, Source};

/// The number of the error for an unknown name.
const UNDECLARED: u16 = 104;

const SYSTEM: &str = "Abs Append ArcTan Assign Assigned BlockRead BlockWrite Boolean Break Byte ByteBool Char ChDir
    Chr Close Comp Concat Continue Copy Cos CSeg Dec Delete Dispose Double DSeg Eof Eoln Erase ErrorAddr Exclude Exit
    ExitCode ExitProc Exp Extended Fail False FileMode FilePos FileSize FillChar Flush Frac FreeList FreeMem FreeMin
    FreePtr FreeZero GetDir GetMem Halt HeapEnd HeapError HeapOrg HeapPtr Hi High Inc Include InOutRes Input Insert Int
    Integer IOResult Length Ln Lo LongBool LongInt Low Mark MaxAvail MaxInt MaxLongInt Mem MemAvail MemL MemW MkDir Move
    New Odd Ofs OpenString Ord Output OvrCodeList OvrDebugPtr OvrDosHandle OvrEmsHandle OvrHeapEnd OvrHeapOrg OvrHeapPtr
    OvrHeapSize OvrLoadList ParamCount ParamStr PChar Pi Pointer Port PortW Pos Pred PrefixSeg Ptr Random Randomize
    RandSeed Read ReadLn Real Release Rename Reset Rewrite RmDir Round RunError SaveInt00 SaveInt02 SaveInt1B SaveInt21
    SaveInt23 SaveInt24 SaveInt34 SaveInt3F SaveInt75 Seek SeekEof SeekEoln Seg Seg0040 SegA000 SegB000 SegB800
    SelectorInc SetTextBuf ShortInt Sin Single SizeOf SPtr Sqr Sqrt SSeg StackLimit Str Succ Swap Test8086 Test8087 Text
    True Trunc Truncate TypeOf UpCase Val Word WordBool Write WriteLn";

const CRT: &str = "AssignCrt Black Blink Blue Brown BW40 BW80 C40 C80 CheckBreak CheckEOF CheckSnow ClrEol ClrScr CO40
    CO80 Cyan DarkGray Delay DelLine DirectVideo Font8x8 GotoXY Green HighVideo InsLine KeyPressed LastMode LightBlue
    LightCyan LightGray LightGreen LightMagenta LightRed LowVideo Magenta Mono NormVideo NoSound ReadKey Red Sound
    TextAttr TextBackground TextColor TextMode WhereX WhereY White WindMax WindMin Window Yellow";

const DOS: &str = "AnyFile Archive ComStr DateTime Directory DirStr DiskFree DiskSize DosError DosExitCode DosVersion
    EnvCount EnvStr Exec ExtStr FAuxiliary FCarry FExpand FileRec FindFirst FindNext fmClosed fmInOut fmInput fmOutput
    FOverflow FParity FSearch FSign FSplit FZero GetCBreak GetDate GetEnv GetFAttr GetFTime GetIntVec GetTime GetVerify
    Hidden Intr Keep MsDos NameStr PackTime PathStr ReadOnly Registers SearchRec SetCBreak SetDate SetFAttr SetFTime
    SetIntVec SetTime SetVerify SwapVectors SysFile TextBuf TextRec UnpackTime VolumeID";

const WIN_DOS: &str = "CreateDir faAnyFile faArchive faDirectory faHidden faReadOnly faSysFile faVolumeID fcDirectory
    fcExtension fcFileName fcWildcards FileExpand FileSearch FileSplit fsDirectory fsExtension fsFileName fsPathName
    GetArgCount GetArgStr GetCurDir GetEnvVar RemoveDir SetCurDir TDateTime TFileRec TRegisters TSearchRec TTextRec";

const STRINGS: &str =
    "StrCat StrComp StrCopy StrDispose StrECopy StrEnd StrIComp StrLCat StrLComp StrLCopy StrLen
    StrLIComp StrLower StrMove StrNew StrPas StrPCopy StrPos StrRScan StrScan StrUpper";

const OVERLAY: &str = "OvrClearBuf OvrEmsPages ovrError OvrFileMode OvrGetBuf OvrGetRetry OvrInit OvrInitEMS ovrIOError
    OvrLoadCount ovrNoEMSDriver ovrNoEMSMemory ovrNoMemory ovrNotFound ovrOk OvrReadBuf OvrReadFunc OvrResult OvrSetBuf
    OvrSetRetry OvrTrapCount";

const TURBO3: &str =
    "AssignKbd CBreak HighVideo IOResult Kbd LongFilePos LongFileSize LongSeek LowVideo MaxAvail
    MemAvail NormVideo";

/// Those that later versions have in none of `System` and `Crt`.
const VERSION_3: &str = "Arc Aux AuxInPtr AuxOutPtr Back Bdos BdosHL Bios BiosHL BufLen CBreak Chain Circle ClearScreen
    ColorTable Con ConInPtr ConOutPtr ConStPtr CrtExit CrtInit Draw East ErrorPtr Execute FillPattern FillScreen
    FillShape Form Forwd GetDotColor GetPic GraphBackground GraphColorMode GraphMode GraphWindow Heading HideTurtle
    HiRes HiResColor Home Intr Kbd LongFilePos LongFileSize LongSeek Lst LstOutPtr MsDos North NoWrap OvrDrive OvrPath
    Palette Pattern PenDown PenUp Plot PutPic RecurPtr SetHeading SetPenColor SetPosition ShowTurtle South StackPtr Trm
    TurnLeft TurnRight TurtleDelay TurtleThere TurtleWindow Usr UsrInPtr UsrOutPtr West Wrap Xcor Ycor";

fn is_unknown(uses: &str, name: &str) -> bool {
    let mut options = Options::default();
    options.dialect = Dialect::Turbo;
    let source = Source::new("p.pas", &format!("{uses} begin {name} end."));
    let said = pasc2rs::check(&source, &options);
    said.iter().any(|it| it.number() == Some(UNDECLARED))
}

#[test]
fn no_standard_name_is_unknown() {
    for (uses, names) in [
        ("uses Printer;", SYSTEM),
        ("uses Printer;", "Lst"),
        ("uses Crt;", CRT),
        ("uses Dos;", DOS),
        ("uses WinDos;", WIN_DOS),
        ("uses Strings;", STRINGS),
        ("uses Overlay;", OVERLAY),
        ("uses Turbo3;", TURBO3),
        ("", CRT),
        ("", VERSION_3),
    ] {
        let names = names.split_whitespace();
        let unknown: Vec<_> = names.filter(|name| is_unknown(uses, name)).collect();
        assert!(unknown.is_empty(), "after `{uses}`: {unknown:?}");
    }
}

#[test]
fn a_program_with_units_lacks_the_names_of_version_3() {
    for name in ["BufLen", "Draw", "LongSeek", "OvrPath"] {
        assert!(is_unknown("uses Crt;", name), "{name}");
    }
}
