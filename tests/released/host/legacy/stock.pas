const shelves = 3; title = 'Stock'; rate = 0.25; star = '*';
type color = (red, green, blue);
     colors = set of color;
     digit = 0..9;
     name = packed array [1..5] of char;
     row = array [1..shelves] of integer;
     grid = array [1..2, Boolean] of real;
     part = record called: name; count: integer; bin: digit; shade: color; sizes: row; also: colors end;
     link = ^node;
     node = record item: part; next: link end;
     tree = ^branch;
     branch = record key: integer; left, right: tree end;
     kind = (circle, box);
     shape = record case form: kind of circle: (radius: real); box: (width, height: integer) end;
     pun = record case Boolean of true: (code: integer); false: (letter: char) end;
var top: link; added: integer;

function add(p: part): link;
var n: link;
begin new(n); n^.item := p; n^.next := top; top := n; added := added + 1; add := n end;
function after(n: link): link; begin after := n^.next end;
procedure fetch(n: link; var p: part); begin p := n^.item end;
procedure drop(var n: link);
var old: link;
begin old := n; n := n^.next; top := n; dispose(old) end;
procedure insert(var t: tree; key: integer);
begin
  if t = nil then begin new(t); t^.key := key; t^.left := nil; t^.right := nil end
  else if key < t^.key then insert(t^.left, key)
  else insert(t^.right, key)
end;
function height(t: tree): integer;
var l, r: integer;
begin
  if t = nil then height := 0
  else begin l := height(t^.left); r := height(t^.right); if l > r then height := l + 1 else height := r + 1 end
end;

procedure restock(var p: part; by: digit); begin p.count := p.count + by; p.also := p.also + [p.shade] end;
procedure tally(var n: integer; var x: real; var c: char; var yes: Boolean; var d: digit; var shade: color);
begin n := added; x := x * rate; c := star; yes := not yes; d := d + 1; shade := succ(shade) end;
procedure split(n: integer; var tens, ones: integer); begin tens := n div 10; ones := n mod 10 end;
function sum(r: row): integer; begin sum := r[1] + r[2] + r[3] end;
procedure scale(var r: row; k: integer); var i: integer; begin for i := 1 to shelves do r[i] := k * r[i] end;
function corner(g: grid): real; begin corner := g[2, true] end;
function before(a, b: name): Boolean; begin before := a < b end;
procedure capital(var n: name); begin n[1] := chr(ord(n[1]) - 32) end;
function warm(s: colors): Boolean; begin warm := red in s end;
procedure invert(var s: colors); begin s := [red..blue] - s end;
function twice(function f(x: integer): integer; n: integer): integer; begin twice := f(f(n)) end;

procedure square(var s: shape; side: integer); begin s.form := box; s.width := side; s.height := side end;
function area(s: shape): real;
begin case s.form of circle: area := 3 * sqr(s.radius); box: area := s.width * s.height end end;
procedure encode(var p: pun; code: integer); begin p.code := code end;
function decode(p: pun): char; begin decode := p.letter end;
