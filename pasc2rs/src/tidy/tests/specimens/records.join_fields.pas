program p(input, output);
type
  point = record x, y: integer end;
  link = ^point;

procedure joined(var p: point);
begin p.x := 1; p.y := 2 end;

function made: link;
var p: link;
begin new(p); p^.x := 1; p^.y := 2; made := p end;

{ The second value needs the first field. }
procedure missed(var p: point);
begin p.x := 1; p.y := p.x end;

begin end.
