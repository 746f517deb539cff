{ Spellings that Turbo Pascal takes, and a guard that comes after what it guards. }
program Loose;
type
  Control = ^A..^Z;
  Tagged = record case name: string[3] of 1: (n: Integer) end;
const
  Origin: record x, y: Integer end=(x: 1; y: 2);
var
  key: Control; t: Tagged; log: Text[512]; s: string;
  sorted: array[1..3] of Integer; i: Integer;
begin
  key := ^C; t.name := 'tag'; t.n := Origin.y; s := 'a' + + 'b';
  Assign(log, ''); Rewrite(log);
  WriteLn(log, Ord(key), t.name, t.n, s); Close(log);
  sorted[1] := 5; sorted[2] := 8; i := 2;
  while (sorted[i] > 2) and (i >= 1) do begin sorted[i + 1] := sorted[i]; Dec(i) end;
  WriteLn(i, sorted[2], sorted[3], ' ', LongBool(LongInt(65536) * (i + 1)), ' ', WordBool(256 + i))
end.
