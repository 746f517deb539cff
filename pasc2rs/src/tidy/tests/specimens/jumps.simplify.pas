program p(input, output);
procedure leaves(var n: integer);
label 9;
begin
  while n > 0 do begin
    if n = 5 then goto 9;
    n := n - 2
  end;
9:
end;

procedure skips(var n: integer);
label 1;
begin
  repeat
    if odd(n) then goto 1;
    n := n div 2;
1: n := n - 1
  until false
end;

{ Something follows the loop, and the test at its end is no constant. }
procedure missed(var n: integer);
begin repeat n := n - 1 until n < 0; n := 0 end;

begin end.
