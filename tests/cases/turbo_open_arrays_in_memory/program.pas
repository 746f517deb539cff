{ An open array may be another name for an array whose elements have addresses. }
program InMemory;
type Row = array[1..3] of Integer;
var numbers, plain: Row; second: ^Integer;

function Last(a: array of Integer): Integer;
begin a[0] := 0; Last := a[High(a)] end;

procedure Bump(var a: array of Integer);
begin
  Inc(a[1], 10); WriteLn(second^, ' ', plain[2]);
  numbers[3] := 7; WriteLn(Last(a), ' ', a[0], ' ', High(a))
end;

procedure Relay(var r: Row);
begin Bump(r) end;

begin
  numbers[1] := 1; numbers[2] := 2; numbers[3] := 3; plain := numbers;
  second := @numbers[2];
  Relay(numbers); Relay(plain); Bump(numbers)
end.
