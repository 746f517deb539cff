program calls(output);
type
  row = array [1..100] of integer;
  pair = record left, right: integer end;
var
  i, j, total: integer;
  a: row;
  p: pair;
  grid: array [1..2] of row;

procedure add(var sum, term: integer);
begin sum := sum + term; term := 0 end;

procedure swap(var x, y: integer);
var t: integer;
begin t := x; x := y; y := t end;

procedure mix(var x, y: integer);
begin x := x + 1; y := y + x end;

procedure count(var n: integer);
begin n := n + 1; total := total + n end;

procedure move(var source, target: row);
begin target[1] := source[1]; source[1] := 0 end;

procedure show(var n: integer);
begin writeln(n) end;

procedure apart;
var m, n: integer; q: pair; b: row;
begin
  add(m, n);
  add(q.left, q.right);
  add(b[1], b[2]);
  swap(b[m], b[n]);
  show(m)
end;

begin
  mix(a[i], a[j]);
  count(total);
  move(grid[1], grid[2])
end.
