program jumps(output);
label 1;

procedure fail;
begin goto 1 end;

procedure step;
begin fail end;

procedure apply(procedure action);
begin action end;

procedure search(depth: integer);
label 2;
  procedure found;
  begin goto 2 end;
begin
  if depth > 0 then search(depth - 1);
  apply(found);
2:
end;

procedure local;
label 3;
begin goto 3; 3: end;

begin
1: step; search(2); local
end.
