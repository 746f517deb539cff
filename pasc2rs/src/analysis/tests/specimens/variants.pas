program forms(output, store);
type
  fixed = record x, y: integer end;
  orderly = record case ok: boolean of true: (a1: integer); false: (a2: real) end;
  fresh = record case ok: boolean of true: (b1: integer); false: (b2: real) end;
  numbered = record case code: integer of 1: (c1: integer); 2: (c2: real) end;
  onesided = record case boolean of true: (d1: integer); false: (d2: real) end;
  punned = record case boolean of true: (e1: integer); false: (e2: real) end;
  stored = record case ok: boolean of true: (f1: integer); false: (f2: real) end;
var a: orderly; b: ^fresh; c: numbered; d: onesided; e: punned; store: file of stored;

begin
  a.ok := true; a.a1 := 1; a.ok := false; a.a2 := 0.5;
  new(b); b^.ok := true; b^.b1 := 1;
  c.code := 1; c.c1 := 1;
  d.d1 := 1; writeln(d.d1);
  e.e2 := 0.5; writeln(e.e1);
  rewrite(store)
end.
