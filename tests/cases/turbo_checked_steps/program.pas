{ What the switches Q and R check beside the operators, and where reals overflow. }
{$Q+,R+,N+}
program Checked;
var choice, top, bottom: Integer; b: Byte; c: Char; big, x: Double; s: Single; finite: Boolean;
begin
  top := 32767; bottom := -32768; big := 1e300; c := #255; b := 0;
  Read(choice);
  case choice of
    0: begin
         Inc(top); Inc(c); Dec(b); finite := big + 1 < big * 2;
         WriteLn(top, ' ', Ord(c), ' ', b, ' ', Succ(bottom), ' ', Sqr(b div 2), ' ', finite)
       end;
    1: WriteLn(Abs(bottom));
    2: WriteLn(Sqr(top));
    3: WriteLn(Succ(top));
    4: WriteLn(Pred(bottom));
    5: WriteLn(-bottom);
    6: WriteLn(Succ(c));
    7: for b := 1 to top do Write(b);
    8: Read(b);
    9: Val('256', b, top);
    10: x := big * big;
    11: x := 1 / (big * big);
    12: x := Exp(-Sqr(big));
    13: x := ArcTan(big / 1e-300);
    14: if big * big - big * big > 0 then WriteLn('no number');
    15: WriteLn(big * big:10:2);
    16: s := big;
    17: top := Round(big * big);
    18: begin x := 1; repeat x := x + x until x = 0 end;
    19: x := Sqrt(big * big)
  end
end.
