program p(output);
type
  apart = record case ok: boolean of true: (a1, a2: integer); false: () end;
  guessed = record case ok: boolean of true: (b1: integer); false: () end;
  lent = record case ok: boolean of true: (c1: integer); false: () end;
  paired = record case ok: boolean of true: (d1, d2: integer); false: () end;
var a: apart; b: ^guessed; c: lent; d: paired;

procedure show(var x: boolean); begin writeln(x) end;
procedure add(var sum, term: integer); begin sum := sum + term end;
procedure clear(var x, y: integer); begin x := 0; y := 0 end;

begin
  a.ok := true; a.a1 := 1; a.a2 := 2; add(a.a1, a.a2);
  new(b); b^.ok := a.ok;
  c.ok := false; show(c.ok);
  d.ok := true; d.d1 := 1; d.d2 := 2; clear(d.d1, d.d2)
end.
