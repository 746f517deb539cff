program p(input, output);
procedure twice(var a, b: integer);
var t: integer;
begin
  t := 0;
  t := a * a; a := t + t;
  if b > 0 then begin t := b * b; b := t + t end
end;

{ Either value may reach the last statement. }
procedure missed(var a: integer);
var t: integer;
begin t := 1; if a > 0 then t := 2; a := t end;

begin end.
