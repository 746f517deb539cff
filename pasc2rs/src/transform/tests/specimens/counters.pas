program loops(output);
var unread, seen, passed: integer;

procedure show;
begin writeln(seen) end;

procedure reset(var n: integer);
begin n := 0 end;

begin
  for unread := 1 to 3 do writeln(unread);
  for seen := 1 to 3 do show;
  for passed := 1 to 3 do writeln(passed);
  reset(passed)
end.
