{ options: turbo }
var b: Byte; digit: 0..9; i: Integer; l: LongInt; s: string;
begin
  { No subrange is checked, and what does not fit wraps. }
  l := digit;
  l := b + 1;
  l := b * b;
  l := i + 1;
  l := i and 15;
  l := Byte(b + 1);
  l := Length(s)
end.
