{ A typed constant may hold the address of a global variable, or of a part of one. }
program Addresses;
var
  total: Integer;
  row: array[1..3] of Word;
const
  sum: ^Integer = @total;
  middle: ^Word = @row[2];

procedure Double;
const again: Pointer = @total;
begin Integer(again^) := 2 * sum^ end;

begin
  total := 5; middle^ := 9; Double;
  WriteLn(total, ' ', row[2], ' ', sum = @total)
end.
