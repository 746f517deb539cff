{ options: bottom-rungs }
program p(input, output);
function declared(n: integer): integer;
var late: integer; { set last }
  ratio: real;
begin ratio := n / 2; late := round(ratio); declared := late end;

{ Its only variable is a parameter. }
procedure missed(n: integer);
begin n := n + 1 end;

begin end.
