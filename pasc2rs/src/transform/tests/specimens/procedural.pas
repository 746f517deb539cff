{ options: turbo }
type Step = function(N: Integer): Integer;
function Up(N: Integer): Integer; far; begin Up := N + 1 end;
function Down(N: Integer): Integer; far; begin Down := N - 1 end;
var Next: Step; Kept: Pointer;
begin Next := Up; Kept := @Down; Write(Next(1)); Next := Step(Kept); Write(Next(1)) end.
