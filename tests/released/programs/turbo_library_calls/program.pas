{ The routines and settings of the standard units that the other programs leave out. }
{$N+}
program LibraryCalls;
uses Crt, Dos, Strings, Printer;
type Wide = record e: Extended; c: Comp; s: Single; yes: LongBool end;
     Day = (Mon, Tue, Wed);
     Big = array[1..20000] of Byte;
var screen, f: Text; stamp, n: LongInt; attributes, w: Word; path: PathStr; line: ComStr;
    a, b: array[0..7] of Char; record1, record2: Wide; bytes: array[1..26] of Byte;
    i: Integer; d: Day; large: Big; row: array[1..3] of Integer; c: Char;

function Sum(const numbers: array of Integer): LongInt;
var i: Integer; total: LongInt;
begin total := 0; for i := 0 to High(numbers) do Inc(total, numbers[i]); Sum := total end;

procedure Clear(var numbers: array of Integer);
begin numbers[Low(numbers)] := 0 end;

{$R+,Q+}
function Checked(n: Integer): Byte;
var b: Byte; small: 1..9;
begin small := n; b := small * n + 1; Inc(b); Checked := b - Abs(-n) end;
{$R-,Q-}

begin
  TextMode(CO80); InsLine; DelLine; LowVideo;
  WindMin := 0; WindMax := $184F; CheckBreak := False; CheckEOF := True; CheckSnow := False; DirectVideo := False;
  WriteLn(LastMode, ' ', WindMax, CheckBreak:6, CheckEOF:6, CheckSnow:6, DirectVideo:6);
  AssignCrt(screen); Rewrite(screen); WriteLn(screen, 'on the screen'); Close(screen);
  if KeyPressed then c := ReadKey;
  WriteLn(Lst, 'on paper');
  Assign(f, 'NOTE.TXT'); Rewrite(f); Close(f); Reset(f); SetFTime(f, $195B3800); GetFTime(f, stamp); Close(f);
  SetFAttr(f, Archive); GetFAttr(f, attributes); WriteLn(stamp, ' ', attributes, ' ', DosError);
  DosError := 0; path := FExpand('C:\TP\..\NOTE.TXT'); line := EnvStr(0);
  WriteLn(Copy(path, Length(path) - 7, 8), ' [', line, '] ', DiskSize(0));
  FileMode := 0; InOutRes := 0; WriteLn(FileMode, ' ', InOutRes);
  StrPCopy(a, 'abc'); StrPCopy(b, 'abd'); WriteLn(StrLComp(a, b, 2), StrIComp(a, b) < 0:6);
  Randomize; WriteLn(Random(1));
  record1.e := 1.5; record1.c := 12; record1.s := 0.25; record1.yes := True;
  Move(record1, bytes, SizeOf(bytes)); Move(bytes, record2, SizeOf(bytes));
  WriteLn(record2.e:4:1, record2.c:4:0, record2.s:5:2, record2.yes:5);
  for i := 3 downto 1 do row[i] := 10 * i;
  Clear(row); WriteLn(Sum(row), ' ', Checked(3));
  for d := Wed downto Mon do Write(Ord(d));
  for c := 'c' downto 'a' do Write(c);
  i := 3; w := 1; n := 1; large[20000] := 7; WriteLn(' ', w shl i, ' ', n shl (i + 20), ' ', n shr i, ' ', large[20000])
end.
