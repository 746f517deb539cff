{ options: turbo }
uses Crt;
type Point = record X, Y: Integer end;
const Origin: Point = (X: 1; Y: 2); Half: Point = (Y: 3);
begin Inc(Origin.X); WriteLn(Origin.X, Half.Y) end.
