program signatures(output);
type row = array [1..100] of integer;
var size, count: integer; table: row;

function pure(n: integer): integer;
begin pure := n end;

function looks: integer;
begin looks := size end;

procedure changes;
begin count := looks end;

{ It takes its fields one by one, so that a caller can lend it `table`. }
procedure fill(var r: row);
begin r[1] := size end;

procedure load;
begin fill(table) end;

procedure outer;
var scalar, written: integer; large: row;
  procedure inner;
  begin written := scalar + large[1] end;
begin inner end;

procedure crowded;
var a, b, c, d, e: integer;
  function sum: integer;
  begin sum := a + b + c + d + e end;
begin a := sum end;

procedure framed;
var n: integer;
  procedure add(var m: integer);
  begin m := m + 1; n := n + m end;
begin add(n) end;

begin changes; load; outer; crowded; framed end.
