program exchanges;

procedure swap(var a, b: integer);
var t: integer;
begin t := a; a := b; b := t end;

procedure order(var low, high: integer);
var t: integer;
begin if low > high then begin t := high; high := low; low := t end end;

procedure readslate(var a, b: integer);
begin a := 1; b := b + 1 end;

procedure twobranches(var a, b: integer; first: boolean);
begin if first then a := 1; b := 2 end;

procedure calls(var a, b: integer);
begin swap(a, b) end;

procedure loops(var a, b: integer);
begin while a > 0 do a := a - 1; b := 0 end;

begin end.
