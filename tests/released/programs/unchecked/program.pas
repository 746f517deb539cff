{ With the checks on, the assignment to `digit` would stop the program. }
program unchecked(input, output);
type link = ^cell; cell = record item: integer; next: link end;
var digit: 0..9; n: integer; p: link; s: set of 0..9;
begin
  read(n); digit := n; writeln(digit:1);
  new(p); p^.item := sqr(n); s := [n mod 10]; writeln(p^.item:1, 2 in s); dispose(p)
end.
