program filling(output);
type
  point = record x, y: integer end;
  whole = record case ok: boolean of true: (a1, a2: integer); false: (a3: real) end;
  byparts = record case ok: boolean of true: (b1: point); false: (b2: real) end;
  half = record case ok: boolean of true: (c1, c2: integer); false: (c3: real) end;
  late = record case ok: boolean of true: (d1: integer); false: (d2: real) end;
  peeking = record case ok: boolean of true: (e1, e2: integer); false: (e3: real) end;

procedure fill(var a: whole; var b: byparts; var c: half; var d: late; var e: peeking);
begin
  with a do begin ok := true; a2 := 2; a1 := 1 end;
  b.ok := true; b.b1.x := 1; b.b1.y := 2;
  c.ok := true; c.c1 := 1;
  d.ok := true; writeln; d.d1 := 1;
  e.ok := true; e.e1 := e.e2; e.e2 := 0
end;

begin end.
