type row = array [1..3] of integer;
     point = record x, y: integer end;
var count: integer;
function total(var a: array [lo..hi: integer] of integer): integer;
var i, sum: integer;
begin sum := 0; for i := lo to hi do sum := sum + a[i]; total := sum end;
procedure step(var p: point);
begin count := count + 1; p.x := p.x + count end;
