program p(input, output);
procedure plainer(n, m: integer; c: char; ok: boolean; var b: boolean);
begin
  b := ok = false;
  b := (n >= 1) and (n <= 9);
  b := n + 1 <= m;
  b := c in ['0'..'9'];
  if n > m then b := true else b := false;
  case ok of true: b := n = 0; false: b := m = 0 end
end;

{ The bounds are on two values, and the digits lack one. }
procedure missed(n, m: integer; c: char; var b: boolean);
begin
  b := (n >= 1) and (m <= 9);
  b := c in ['1'..'9']
end;

begin end.
