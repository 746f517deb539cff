program p(input, output);
var total: integer;

procedure shared(var n: integer);
begin if n > 9 then total := n else if n < 0 then total := -n end;

{ Setting `total` may change `n`. }
procedure missed(var n: integer);
begin if n > 9 then begin total := 0; total := n; total := n + 1 end end;

begin shared(total); missed(total) end.
