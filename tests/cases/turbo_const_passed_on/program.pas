{ A part of a const parameter may go to an untyped const parameter, also to one with a second name.
  Str pads a number first, and then cuts it to fit. }
program Passed;
type Pair = array[1..2] of Byte;
var Both: Pair; Short: string[5];

function Peek(const Item): Byte;
var First: Byte absolute Item;
begin Peek := First end;

function Second(const Row: Pair): Byte;
  function Again(const Item): Byte;
  begin Again := Peek(Item) end;
begin Second := Again(Row[Peek(Row[1])]) end;

begin
  Both[1] := 2; Both[2] := 7;
  WriteLn(Second(Both));
  Str(17331:7, Short); Write(Short, '|');
  Str(1733163007:7, Short); WriteLn(Short, '|')
end.
