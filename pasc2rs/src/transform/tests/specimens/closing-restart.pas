program tidy(output);
label 9;
var open: integer;

procedure fatal;
begin goto 9 end;

procedure work;
begin if open > 3 then fatal end;

procedure check;
begin if open < 0 then fatal end;

begin
  open := 2;
  work;
  check;
9: open := open - 1;
  if open > 0 then fatal
end.
