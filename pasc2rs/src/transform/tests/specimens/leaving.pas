{ options: turbo }
procedure Scan(N: Integer);
var I: Integer;
begin
  for I := 1 to N do
  begin
    if Odd(I) then Continue;
    if I > 6 then Break;
    if I = N then Exit;
    Write(I)
  end;
  WriteLn
end;
begin Scan(9) end.
