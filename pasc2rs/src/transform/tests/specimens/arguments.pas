{ options: turbo }
var A: array[1..3] of Integer;
procedure Spoil(Numbers: array of Integer); begin Numbers[0] := 1; Write(Numbers[0]) end;
procedure Look(const Numbers: array of Integer); begin Write(Numbers[0]) end;
begin Spoil(A); Look(A) end.
