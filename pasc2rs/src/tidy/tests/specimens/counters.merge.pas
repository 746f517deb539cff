program p(input, output);
procedure merged(var sum: integer);
var i: integer;
  procedure count;
  begin sum := sum + i end;
begin for i := 1 to 9 do count end;

procedure kept(var sum: integer);
var i: integer;
  procedure add;
  begin sum := sum + i end;
begin
  for i := 1 to 9 do begin add; sum := sum * i end;
  add
end;

{ The body starts with a copy of the counter, but into another variable. }
procedure missed(var sum: integer);
var i, j: integer;
begin for i := 1 to 9 do begin j := i; sum := sum + j end end;

begin end.
