program p(input, output);
type point = record x, y, z: integer end;

procedure partly(var q: point);
var p: point;
begin p.x := 1; p.y := 2; q := p end;

{ The value needs the variable to exist. }
procedure missed(var q: point);
var p: point;
begin p.x := p.z; q := p end;

begin end.
