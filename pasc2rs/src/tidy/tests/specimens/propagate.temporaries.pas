program p(input, output);
type
  point = record x, y: integer end;
  row = array [1..9] of point;

procedure moved(var r: row; i: integer);
begin with r[i] do x := 0 end;

{ The record is the one that `i` chose at first. }
procedure missed(var r: row; i: integer);
begin with r[i] do begin i := 1; x := i end end;

begin end.
