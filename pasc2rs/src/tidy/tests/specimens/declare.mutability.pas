program p(input, output);
procedure changed(var n: integer; m: integer);
var sum: integer;
begin
  sum := 0;
  while m > 0 do begin sum := sum + m; m := m - 1 end;
  n := sum
end;

{ Each variable is assigned twice, but once on each way. }
procedure missed(var n: integer);
var low, high: integer;
begin
  if n > 0 then begin low := 0; high := n; n := 1 end
  else begin high := 0; low := n; n := 2 end;
  n := n + high - low
end;

begin end.
