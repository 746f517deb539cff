program p(input, output);
function find(n: integer): integer;
label 9;
var i: integer;
begin
  for i := 2 to n do
    if n mod i = 0 then begin find := i; goto 9 end;
  find := 0;
9:
end;

{ More happens after the result is set. }
function missed(var n: integer): integer;
begin missed := n; n := 0 end;

begin end.
