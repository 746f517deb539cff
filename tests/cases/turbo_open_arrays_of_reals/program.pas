{ The bytes of an open array are those of its elements' own type. }
{$N+}
program OpenReals;
var x, y: array[1..3] of Double; s: array[1..2] of Single; raw: array[0..7] of Byte;

procedure Top(var bytes);
begin WriteLn(LongInt(bytes)) end;

procedure Shift(var a, b: array of Double);
begin
  Move(a, b, SizeOf(a)); WriteLn(SizeOf(a), b[2]:18:15);
  Move(a[0], raw, 8); FillChar(a, SizeOf(a), 0); WriteLn(raw[7], a[2]:4:1)
end;

procedure Repeated(var a: array of Single; size: Word);
begin Move(a[0], a[1], size); WriteLn(a[1]:0:3); Top(a[1]) end;

begin
  x[1] := 1; x[2] := 2; x[3] := 1; x[3] := x[3] / 3; Shift(x, y);
  s[1] := 1.5; Repeated(s, 4)
end.
