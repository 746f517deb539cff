{ What has no type can be indexed as bytes, from 0. }
program Indexed;
var Block: Pointer; Number: Word;

procedure Mark(var Item);
begin Item[1] := 7; WriteLn(Item[0], ' ', SizeOf(Item[1])) end;

begin
  Number := 258; Mark(Number); WriteLn(Number);
  GetMem(Block, 4); Block^[0] := 1; Block^[1] := 2; WriteLn(Word(Block^))
end.
