{ options: turbo }
type
  PLeaf = ^Leaf; Leaf = record Key: Integer end;
  PNode = ^Node; Node = record Next: PNode end;
  PLink = ^PNode;
  PItem = ^Item; Item = record Name: string end;
  POther = ^Other; Other = record Count: Word end;
  PByte = ^Byte; PWord = ^Word; PLong = ^LongInt;
  PBlock = ^Block; Block = record Size: Word end;
var
  L: PLeaf; N: PNode; Link: PLink; It: PItem; O: POther; B: PByte; W: PWord; Long: PLong;
  Bl: PBlock; Box: array[1..2] of Pointer; Raw: Pointer; Total: LongInt; Octet: Byte;
begin
  New(L); New(N); Link := @N^.Next;
  New(It); New(O); Box[1] := It; Box[2] := O; It := Box[1]; O := Box[2];
  B := @Octet; Inc(B); W := @Total; Long := @Total;
  GetMem(Raw, 10); Bl := Raw
end.
