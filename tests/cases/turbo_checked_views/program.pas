{ The switch R checks an index also where the array is bytes of something else. }
{$R+}
program Views;
type Row = array[1..4] of Integer;
var
  choice, i: Integer; c: Char; last: ^Integer; numbers: Row;
  cells: array[0..15] of Byte;
  part: array[-1..1] of Word absolute cells;
  letters: array['a'..'c'] of Byte absolute cells;
begin
  last := @numbers[4]; i := 4; c := 'c';
  Read(choice);
  case choice of
    0: begin numbers[i] := 7; part[i - 3] := 258; letters[c] := 9; WriteLn(last^, cells[2], cells[4], cells[5]) end;
    1: numbers[i + 1] := 1;
    2: WriteLn(numbers[i - 4]);
    3: part[i - 2] := 1;
    4: letters[Succ(c)] := 1;
    5: last := @numbers[i + 1];
    6: Move(numbers[i + 1], c, 0)
  end
end.
