program ranges;
var n, i: integer; digit: 0..9; delta: -5..3; c: char; s: set of 0..50; t: set of 10..20;
begin
  n := digit + 1;
  n := digit - delta;
  n := digit * delta;
  n := -delta;
  n := abs(delta);
  n := sqr(delta);
  n := digit div 2;
  n := digit div delta;
  n := n mod 10;
  n := digit mod 4;
  n := n + 1;
  n := ord(c);
  for i := digit to 20 do n := 2 * i;
  for i := 10 downto delta do n := i;
  s := [digit, 30..40];
  s := t + [digit];
  s := s * t;
  s := t - s
end.
