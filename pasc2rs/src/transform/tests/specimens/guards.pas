{ options: turbo }
var A: array[1..5] of Integer; I: Integer;
begin
  Read(I);
  if (A[I] > 0) and (I >= 1) then Write('moved');
  if (A[I] > 0) and (Random(9) < I) then Write('kept')
end.
