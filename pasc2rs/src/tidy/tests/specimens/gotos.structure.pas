program p(input, output);
procedure backward(var n: integer);
label 1;
begin 1: n := n - 3; if n > 0 then goto 1 end;

procedure onward(var n: integer);
label 2;
begin
  if n = 0 then goto 2;
  n := n + 1;
  if n = 5 then goto 2;
  n := n * 2;
2: n := -n
end;

procedure tangled(var n: integer);
label 3, 4;
begin
  if odd(n) then goto 4;
3: n := n - 1;
4: n := n div 2;
  if n > 0 then goto 3
end;

{ It goes round, but with no `goto`. }
procedure missed(var n: integer);
begin while n > 0 do n := n - 3 end;

begin end.
