program homes(output);
var own, shared: integer;

procedure touch;
begin shared := shared + 1 end;

procedure few;
var a, b: integer;
  procedure inner;
  begin a := b end;
begin inner end;

procedure many;
var a, b, c, d, e, alone: integer;
  procedure inner;
  begin a := b + c + d + e end;
begin inner; alone := a end;

procedure aliased;
var n: integer;
  procedure add(var m: integer);
  begin m := m + 1; n := n + m end;
begin add(n) end;

begin
  own := 1; touch; few; many; aliased
end.
