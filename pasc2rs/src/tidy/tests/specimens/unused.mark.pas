program p(input, output);
const spare = 1; limit = 2;
type
  index = 1..9;
  point = record x, y: integer end;
var p: point;

procedure helper;
begin end;

procedure idle;
begin helper; idle end;

{ It is reached, though only through another routine. }
function missed: integer;
begin missed := limit end;

function used: integer;
begin used := missed end;

begin p.x := used; writeln(p.x) end.
