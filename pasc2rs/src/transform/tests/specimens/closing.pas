program report(input, output);
label 1, 98, 99;
var n: integer;

{ The main block goes on from 1 to jump there again, so this stays a jump. }
procedure retry;
begin goto 1 end;

procedure fail;
begin goto 98 end;

procedure quit;
begin goto 99 end;

begin
1: read(n);
  if n = 0 then retry;
  if n < 0 then fail;
  if n > 9 then quit;
98: writeln('failed');
99: writeln('done')
end.
