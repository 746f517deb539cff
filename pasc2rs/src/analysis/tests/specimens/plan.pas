program modes;
type
  point = record x, y: integer end;
  row = array [1..100] of integer;

procedure variables(var written, scalar: integer; var small: point; var large: row);
begin written := scalar + small.x + large[1] end;

procedure values(small: point; large, changed: row; idle: integer);
begin changed[1] := small.x + large[1] end;

procedure forwards(var n: integer; var p: point; var r: row);
var m: integer;
begin m := 0; variables(n, m, p, r) end;

{ Routines that are passed must all be called alike. }
function passed(large: row; var n: integer): integer;
begin passed := large[n] end;

procedure apply(function f(large: row; var n: integer): integer);
var r: row; n: integer;
begin n := 1; n := f(r, n) end;

begin apply(passed) end.
