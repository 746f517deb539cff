{ A step of one may wrap, also where it is compared or ends a loop. }
program Steps;
var top, bottom, n, i: Integer; w: Word; count: LongInt;
begin
  ReadLn(top, bottom, n, w);
  WriteLn(top + 1 <= n, ' ', 1 + top > n, ' ', n >= top + 1, ' ', not (n < top + 1));
  WriteLn(n <= bottom - 1, ' ', bottom - 1 >= n, ' ', w + 1 <= 5);
  if top + 1 > n then else WriteLn('wrapped');
  count := 0;
  for i := 32760 to bottom - 1 do Inc(count);
  WriteLn(count)
end.
