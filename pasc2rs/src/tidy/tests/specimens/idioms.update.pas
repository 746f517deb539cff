program p(input, output);
type digits = set of 0..9;

procedure updated(var n: integer; var x: real; var s: digits);
begin
  n := n + 1;
  n := 2 * n;
  s := s + [3];
  if x < 0.0 then x := 0.0 else if x > 1.0 then x := 1.0
end;

{ Subtraction has an order, and these limits are crossed. }
procedure missed(var n: integer; var x: real);
begin
  n := 1 - n;
  if x < 1.0 then x := 1.0 else if x > 0.0 then x := 0.0
end;

begin end.
