program rules(output);
type
  tested = record case ok: boolean of true: (a1: integer); false: (a2: real) end;
  fresh = record case ok: boolean of true: (b1: integer); false: (b2: real) end;
  untested = record case ok: boolean of true: (c1: integer); false: (c2: real) end;
  lent = record case ok: boolean of true: (d1: integer); false: (d2: real) end;
  tagless = record case boolean of true: (e1: integer); false: (e2: real) end;
var p: ^fresh;

procedure one(var r: tested);
begin
  if r.ok then writeln(r.a1);
  r.ok := false; r.a2 := 0.5
end;

procedure two(var r: untested);
begin writeln(r.c1) end;

procedure flip(var b: boolean);
begin b := not b end;

procedure three(var r: lent);
begin flip(r.ok) end;

begin
  new(p); p^.ok := true; p^.b1 := 1
end.
