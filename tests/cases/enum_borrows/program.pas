{ Records that become enums, in statements that use one field while they change another. }
program enumborrows(output);
type
  kind = (stack, single, empty);
  row = array [1..4] of integer;
  point = record x, y: integer end;
  mark = record case on: boolean of true: (weight: integer); false: () end;
  holder = record
    total: integer;
    spare: row;
    case form: kind of
      stack: (count: integer; items: row; spots: array [1..2] of point);
      single: (value: integer; tag: mark);
      empty: ()
  end;
  link = ^node;
  node = record
    case leaf: boolean of
      true: (key: integer);
      false: (left, right: link)
  end;
const usual = stack;
var h: holder; m: mark; root: link; i: integer;

procedure add(var sum: integer; term: integer);
begin sum := sum + term end;

procedure sumup(var sum: integer; var terms: row);
var i: integer;
begin for i := 1 to 4 do sum := sum + terms[i] end;

function next(var n: integer): integer;
begin n := n + 1; next := n end;

procedure grow(var at: link; depth: integer);
var fresh: link;
begin
  new(fresh);
  if depth = 0 then begin fresh^.leaf := true; fresh^.key := 7 end
  else begin fresh^.leaf := false; fresh^.left := nil; fresh^.right := nil end;
  at := fresh
end;

procedure stacked(var r: holder);
begin
  if r.form = stack then
  begin
    r.count := 2;
    r.items[r.count] := 5;
    r.items[r.total] := 6;
    r.spare[r.count] := r.items[r.count] + 1;
    add(r.items[r.count], r.count);
    add(r.total, r.count);
    add(r.count, r.total);
    sumup(r.total, r.items);
    sumup(r.count, r.spare);
    add(r.total, next(r.count));
    if r.total = next(r.count) then writeln('equal');
    writeln(r.spare[next(r.count) mod 2 + 1]);
    with r.spots[1] do begin x := r.total; y := x + r.count; r.total := y end;
    writeln(r.total, r.count, r.items[1], r.items[2], r.spare[2], r.spots[1].y)
  end
end;

procedure alone(var r: holder; blank: mark);
begin
  r.form := single; r.value := 3; r.tag := blank;
  r.tag.on := true; r.tag.weight := 4;
  add(r.tag.weight, r.value);
  if r.form = single then
    if r.tag.on then writeln(r.tag.weight)
end;

begin
  new(root); root^.leaf := false; root^.left := nil; root^.right := nil;
  if not root^.leaf then grow(root^.left, 0);
  if not root^.leaf then
    if root^.left^.leaf then writeln(root^.left^.key);
  h.total := 1;
  for i := 1 to 4 do h.spare[i] := i;
  h.form := usual; h.count := 0; h.items := h.spare;
  h.spots[1].x := 0; h.spots[1].y := 0; h.spots[2].x := 0; h.spots[2].y := 0;
  stacked(h);
  m.on := false;
  alone(h, m)
end.
