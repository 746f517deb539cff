{ options: library }
var total: integer;

{ Nothing passes it a variable that it also reaches. }
procedure bump(var n: integer);
begin n := n + 1 end;

function add(var n: integer; step: integer): integer;
  procedure hidden;
  begin total := total + step end;
begin hidden; n := n + total; add := n end;

procedure double;
begin total := add(total, 0) end;
