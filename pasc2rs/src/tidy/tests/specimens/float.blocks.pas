program p(input, output);
type row = array [1..9] of integer;

function both(var a, b: integer): boolean;
begin a := a + 1; b := 0; both := a > 9 end;

procedure floats(var r: row);
begin
  if both(r[1], r[2]) then r[3] := 0;
  while both(r[1], r[2]) do r[3] := 0
end;

{ The call must not run unless the first operand holds. }
procedure missed(var r: row; wanted: boolean);
begin if wanted and both(r[1], r[2]) then r[3] := 0 end;

begin end.
