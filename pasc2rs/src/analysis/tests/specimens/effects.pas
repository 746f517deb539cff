program effects(output);
label 9;
type link = ^cell; cell = record value: integer end;
var limit, count, spare: integer; head: link;

function double(n: integer): integer;
begin double := 2 * n end;

procedure bump(var n: integer);
begin n := n + 1 end;

function peek(var n: integer): integer;
begin peek := n end;

procedure tally;
begin if peek(limit) > 0 then bump(count) end;

procedure clear;
begin head^.value := 0 end;

procedure stop;
begin goto 9 end;

procedure pong(n: integer); forward;

procedure ping(n: integer);
begin if n > 0 then pong(n - 1) else stop end;

procedure pong;
begin spare := n; ping(n) end;

procedure outer;
var own: integer;
  procedure inner;
  begin own := limit; writeln(own) end;
begin inner end;

begin
  tally; ping(3); outer;
9:
end.
