program p(input, output);
var total: integer;

function next: integer;
begin total := total + 1; next := total end;

function double(n: integer): integer;
begin double := 2 * n end;

procedure separated;
begin total := total + next; total := next + total end;

{ This function cannot reach `total`. }
procedure missed;
begin total := total + double(3) end;

begin end.
