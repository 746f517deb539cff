{ Two names of a variable stay one when passed on, also in the memory or at another size. }
{$V-}
program PassedOn;
type Row = array[1..2] of Integer;
var numbers: Row; last: ^Integer; tag: string[5];

procedure Inner(var x, y: Row);
begin x[1] := 9; WriteLn(y[1]) end;

procedure Outer(var x, y: Row);
begin Inner(x, y) end;

procedure Rename(var s, t: string);
begin s := 'new'; WriteLn(t) end;

procedure Relay(var s, t: string);
begin Rename(s, t) end;

begin
  last := @numbers[2]; last^ := 0; Outer(numbers, numbers);
  tag := 'old'; Relay(tag, tag)
end.
