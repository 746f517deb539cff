program classes(output);

procedure pointer(function f(n: integer): integer);
begin writeln(f(1)) end;

procedure looking(function g(n: integer): integer);
begin writeln(g(1)) end;

procedure changing(procedure p);
begin p end;

function double(n: integer): integer;
begin double := 2 * n end;

procedure caller;
var step, count: integer;
  function add(n: integer): integer;
  begin add := n + step end;
  procedure tick;
  begin count := count + 1 end;
begin pointer(double); looking(add); changing(tick) end;

begin caller end.
