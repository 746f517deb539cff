{ options: traced }
program p(input, output);
function gcd(m, n: integer): integer;
begin if n = 0 then gcd := m else gcd := gcd(n, m mod n) end;

{ A product is still to be made after the call. }
function missed(n: integer): integer;
begin if n = 0 then missed := 1 else missed := n * missed(n - 1) end;

begin end.
