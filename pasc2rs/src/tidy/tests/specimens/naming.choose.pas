program p(input, output);
function size: integer;
begin size := 1 end;

procedure unread(var n: integer; idle: integer);
var i, counted: integer;
begin
  counted := 0;
  for i := 1 to 3 do begin n := n + 1; counted := counted + 1 end
end;

procedure passedon(n, depth: integer);
begin if n > 0 then passedon(n - 1, depth) end;

procedure outer(x: integer; var sum: integer);
  procedure add;
  begin sum := sum + x end;
  procedure hiding;
  var x: integer;
  begin x := sum; add; sum := sum * x end;
begin hiding end;

{ It reads what it passes on, and its variable hides a function that it does not call. }
procedure missed(n, depth: integer);
var size: integer;
begin size := n - depth; if size > 0 then missed(size, depth) end;

begin end.
