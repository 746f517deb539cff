{ A Real equals itself after each way of turning it into six bytes and back. }
program Trips;
type
  Six = array[1..6] of Byte;
  Sale = record Price: Real; Parts: array[1..2] of Real end;
  Either = record case Boolean of True: (Number: Real); False: (Raw: Six) end;
const
  Rates: array[1..2] of Real = (0.1, 0.7);
var
  Plain: Real;

function Share(Whole: Real; Count: Integer): Real;
begin Share := Whole / Count end;

procedure ThroughFile;
var F: file of Sale; Sent, Back: Sale; Offer: Real;
begin
  Offer := Share(1, 3);
  Sent.Price := Offer; Sent.Parts[1] := Rates[2]; Sent.Parts[2] := -Offer;
  Assign(F, 'sales.dat'); Rewrite(F); Write(F, Sent); Seek(F, 0); Read(F, Back); Close(F);
  WriteLn(Back.Price = Offer, Back.Parts[1] = Rates[2], Back.Parts[2] = -Offer, Back.Parts[1] = 0.7)
end;

procedure Copy6(var Source, Target);
begin Move(Source, Target, 6) end;

procedure ThroughUntyped;
var Sent, Back: Real; Code: Integer;
begin
  Val('0.3', Sent, Code); Copy6(Sent, Back);
  WriteLn(Back = Sent, Back < 0.3, Back > 0.3)
end;

procedure ThroughVariant;
var One, Other: Either; Sent: Real;
begin
  Sent := Sqrt(2); One.Number := Sent; Other.Raw := One.Raw;
  WriteLn(Other.Number = Sent)
end;

procedure ThroughPointer;
var Sent, Back: Real; P, Q: ^Six;
begin
  Sent := Ln(2); P := @Sent; Q := @Back; Q^ := P^;
  WriteLn(Back = Sent)
end;

begin
  ThroughFile; ThroughUntyped; ThroughVariant; ThroughPointer;
  Plain := 1 / 3;
  WriteLn(Plain = 1 / 3)
end.
