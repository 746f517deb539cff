{ options: turbo }
type Entry = record Price: Real; Count: Integer end;
  Point = record X, Y: Real end;
var F: file of Entry; E: Entry; P: Point; Offer, Total, Moved: Real; Raw: array[1..6] of Byte;
procedure Store(Amount: Real); begin E.Price := Amount; Write(F, E) end;
begin
  Offer := 1 / 3; Store(Offer);
  Total := Total + E.Price;
  FillChar(P, SizeOf(P), 0);
  Move(Raw, Moved, 6)
end.
