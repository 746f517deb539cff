program p(input, output);
function sign(n: integer): integer;
begin if n < 0 then sign := -1 else sign := 1 end;

procedure chosen(var n: integer);
var step: integer;
begin
  if n > 9 then step := 10 else step := 1;
  n := n + step * step
end;

{ One way leaves the variable as it was. }
procedure missed(var n: integer);
var step: integer;
begin
  if n > 9 then step := 10 else if n > 0 then step := 1;
  n := n + step * step
end;

begin end.
