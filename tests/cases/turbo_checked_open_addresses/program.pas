{ An open array whose address is taken, indexed by constants under both checks. }
program Checked;
{$R+,Q+}
var Row: array[1..3] of Integer;

procedure Bump(var List: array of Integer);
var Last: ^Integer;
begin
  Last := @List[High(List)];
  List[0] := List[1] + 2;
  Last^ := Last^ + List[0]
end;

begin
  Row[2] := 5; Row[3] := 6;
  Bump(Row);
  WriteLn(Row[1], ' ', Row[3])
end.
