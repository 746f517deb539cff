procedure sort(var a: array [lo..hi: integer] of integer);
var i, j, t: integer;
begin
  for i := lo to hi - 1 do
    for j := i + 1 to hi do
      if a[j] < a[i] then begin t := a[i]; a[i] := a[j]; a[j] := t end
end;
