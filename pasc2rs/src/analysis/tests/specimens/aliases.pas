{ options: turbo }
var A: array[1..3] of Integer; B, C: Integer;
procedure Inner(var Y: Integer); begin Y := 0 end;
procedure Outer(var X: Integer); begin Inner(X) end;
procedure Apart(var Z: Integer); begin Z := 1 end;
begin Outer(A[B]); Outer(B); Apart(C) end.
