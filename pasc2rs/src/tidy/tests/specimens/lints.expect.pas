program p(input, output);
function eight(a, b, c, d, e, f, g, h: real): real;
begin eight := a + b + c + d + e + f + g + h end;

function circle(r: real): real;
begin circle := 3.14159 * r end;

{ One parameter fewer, and a number that is not quite pi. }
function missed(a, b, c, d, e, f, g: real): real;
begin missed := 3.15 * (a + b + c + d + e + f + g) end;

begin end.
