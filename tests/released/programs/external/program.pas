program calls(output);
type pair = record left, right: integer end;
var p: pair; n: integer; c: char;
function root(x: real): real; extern;
procedure divide(a, b: integer; var rest: integer; var sign: char); extern;
procedure exchange(var p: pair); extern;
begin
  divide(-17, 5, n, c); p.left := 1; p.right := n; exchange(p);
  writeln(root(2.25):4:1, c:2, p.left:2, p.right:2)
end.
