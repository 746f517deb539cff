{ An assignment leaves the characters past the new length, by whichever way they are seen. }
program Tails;
{$V-}
type
  Line = string[12];
  Entry = record name: Line; note: string[5] end;
var
  plain, cut, scanned: string;
  short: string[6];
  entry1: Entry;
  lines: array[1..2] of Line;
  heap: ^Line;
  raw: string[8];
  bytes: array[0..8] of Char absolute raw;
  typed: string[9];
  i: Integer;

function Pad(s: string; width: Byte): string;
var t: string;
begin FillChar(t, SizeOf(t), '.'); t := s; t[0] := Chr(width); Pad := t end;

procedure Widen(var s: string; width: Byte);
begin s[0] := Chr(width) end;

procedure Clear(var s: Line);
begin s := '' end;

function Doubled(c: Char): Line;
var s: Line;
begin s := c; s[2] := c; Inc(s[0]); Doubled := s end;

begin
  plain := 'unseen'; plain := 'so'; WriteLn(plain);
  scanned := 'counted';
  for i := 1 to Length(scanned) do scanned[i] := UpCase(scanned[i]);
  WriteLn(scanned, scanned[Length(scanned)]);
  WriteLn(Pad('ab', 6), Doubled('z'));
  cut := 'abcdef'; cut := ''; WriteLn(cut[1], cut[4]);
  cut := cut + 'xy'; Widen(cut, 5); WriteLn(cut);
  short := 'uvwxyz'; short := 'A'; Widen(short, 4); WriteLn(short);
  entry1.name := 'long name'; entry1.name := 'SH'; Inc(entry1.name[0], 4); WriteLn(entry1.name);
  lines[1] := 'first'; lines[2] := '2'; lines[1] := lines[2]; Clear(lines[1]); WriteLn(lines[1][1], lines[1][2]);
  New(heap); heap^ := 'on the heap'; heap^ := 'ON'; heap^[0] := #6; WriteLn(heap^);
  raw := '12345678'; raw := 'ab'; WriteLn(bytes[3], bytes[8]);
  typed := '*********'; Str(42, typed); typed[0] := #4; WriteLn(typed);
  ReadLn(typed); typed[0] := #5; WriteLn(typed)
end.
