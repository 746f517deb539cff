program p(input, output);
procedure declared(var n: integer);
var inner, branched, unset: integer;
begin
  if n > 0 then begin inner := n * n; n := inner + inner end;
  if n > 9 then branched := 1 else branched := 2;
  if n > 5 then unset := 1;
  n := branched + unset
end;

{ A parameter and a counter are declared already. }
procedure missed(var n: integer; m: integer);
var i: integer;
begin m := 2 * m; for i := 1 to m do n := n + i end;

begin end.
