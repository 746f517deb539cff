program facts(output);
type
  copied = record case ok: boolean of true: (a1: integer); false: (a2: real) end;
  moved = record case ok: boolean of true: (b1: integer); false: (b2: real) end;
  aliased = record case ok: boolean of true: (c1: integer); false: (c2: real) end;
  called = record case ok: boolean of true: (d1: integer); false: (d2: real) end;
  spared = record case ok: boolean of true: (e1: integer); false: (e2: real) end;
var p, q: ^copied; row: array [1..9] of moved; i: integer; d: called; e: spared;

procedure both(var one, other: aliased);
begin
  if one.ok then begin other.ok := false; other.c2 := 0.5; writeln(one.c1) end
end;

procedure change;
begin d.ok := false; d.d2 := 0.5 end;

begin
  if p^.ok then begin q := p; writeln(q^.a1) end;
  if row[i].ok then begin i := i + 1; writeln(row[i].b1) end;
  if d.ok then begin change; writeln(d.d1) end;
  if e.ok then begin change; writeln(e.e1) end
end.
