{ options: turbo }
{$N+}
const Half = 0.5;
var x, y: Double; s: Single; n: Integer;
begin
  x := -y;
  x := y * Half;
  x := y * 2;
  x := y + y;
  x := y + 1;
  x := y / n;
  x := n / y;
  x := y / Half;
  x := Sin(y) * n;
  x := Sqrt(y) * Ln(y);
  x := Sqr(y);
  x := Sqr(s);
  x := Exp(y)
end.
