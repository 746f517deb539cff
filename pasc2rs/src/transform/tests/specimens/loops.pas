{ options: turbo }
var I: Integer; A: array[1..9] of record X: Integer end;
begin
  for I := 1 to 9 do with A[I] do X := I;
  for I := 1 to 9 do with A[I] do begin if X = 3 then Inc(I); Write(X) end
end.
