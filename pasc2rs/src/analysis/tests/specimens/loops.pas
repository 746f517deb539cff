{ options: turbo }
var I, J, K, L, M: Integer; P: ^Integer;
procedure Skip(var N: Integer); begin Inc(N) end;
procedure Show(var N: Integer); begin Write(N) end;
procedure Bump; begin Inc(K) end;
begin
  P := @L;
  for I := 1 to 6 do Skip(I);
  for J := 1 to 6 do Show(J);
  for K := 1 to 6 do Bump;
  for L := 1 to 6 do P^ := 6;
  for M := 1 to 6 do Bump
end.
