program p(input, output);
type
  point = record x, y: integer end;
  row = array [1..9] of point;

procedure bound(var r: row; i: integer);
begin with r[i] do begin x := x + 1; y := x end end;

{ The array is used beside the record. }
procedure missedshared(var r: row; i: integer);
begin with r[i] do begin x := x + 1; y := r[1].x end end;

{ The index may be out of range until it has been tested. }
procedure missedguarded(var r: row; i: integer);
begin with r[i] do if i < 10 then x := y end;

begin end.
