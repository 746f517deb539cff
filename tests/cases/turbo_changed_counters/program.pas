{ Any ordinal variable can count a loop, and whatever changes it moves the loop. }
program Counters;
type Step = procedure;
var i, code: Integer; p: ^Integer; skip: Step; r: record at: Byte end; slots: array[1..2] of Integer;
  alias: Byte absolute i;

procedure Advance; far; begin Inc(i) end;
procedure Relay; begin Advance end;
function Next: Integer; begin Inc(i, 2); Next := i end;
procedure Through(var n: Integer); begin n := n + 1 end;

begin
  for i := 1 to 6 do begin Write(i); Relay end; WriteLn;
  for i := 1 to 9 do Write(Next); WriteLn;
  skip := Advance;
  for i := 1 to 4 do begin Write(i); skip end; WriteLn;
  p := @i;
  for i := 1 to 6 do begin Write(i); Inc(p^, 2) end; WriteLn;
  for i := 1 to 6 do begin Write(i); Val('6', i, code) end; WriteLn;
  for i := 1 to 4 do begin Write(i); Through(i) end; WriteLn;
  for i := 1 to 4 do begin Write(i); Inc(alias) end; WriteLn;
  for r.at := 3 downto 1 do Write(r.at); WriteLn;
  for slots[2] := 1 to 3 do Write(slots[2]); WriteLn
end.
