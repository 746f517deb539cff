program p(input, output);
type digits = set of 0..9;

procedure annotated(var x: real; var n: integer);
var angle: real; seen: digits; digit: 0..9;
begin
  angle := 0.5; x := sin(angle);
  seen := []; digit := n;
  if digit in seen then n := 0
end;

{ No method is called on the number, and the set has the type of another. }
procedure missed(var x: real; var s: digits);
var factor: real; seen: digits;
begin factor := 0.5; x := x * factor; seen := s; s := s * seen end;

begin end.
