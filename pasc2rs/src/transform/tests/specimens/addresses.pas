{ options: turbo }
type Player = record Lives: Byte; Health: Integer; Name: string[8] end;
var World: record Turn: Word; Info: Player end; Counter: ^Integer; Octet: ^Byte;
procedure Clear(var Bytes; Size: Word); begin FillChar(Bytes, Size, 0) end;
begin
  World.Info.Health := 100;
  Counter := @World.Info.Health; Dec(Counter^);
  Octet := @World.Turn; Inc(Octet); Octet^ := 1;
  Clear(World.Info.Lives, 3);
  WriteLn(World.Info.Health, World.Turn)
end.
