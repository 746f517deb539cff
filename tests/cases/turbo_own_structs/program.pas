{ An object has only its own fields, may hold a relative, and any part of it has an address. }
program OwnStructs;
type
  Spot = object
    Row, Column: Byte;
    procedure Shift(By: Byte);
  end;
  Arrow = object(Spot)
    Tip: Spot;
    Weights: array[1..3] of Integer;
  end;
var
  Start: Spot;
  Quiver: array[1..2] of Arrow;
  Weight: ^Integer;
  Turns: Integer;

procedure Spot.Shift(By: Byte);
begin Inc(Row, By); Inc(Column, By) end;

procedure Place(var Target: Spot);
begin Target := Start end;

function Turn: Integer;
begin Inc(Turns); Turn := Turns end;

{ The global changes while the argument is being written. }
procedure Spread(var First; Count: Word);
type Integers = array[1..3] of Integer;
begin
  Integers(First)[1] := 5;
  Integers(First)[Count] := Quiver[1].Weights[2] + 1
end;

procedure Twice(var Seed: LongInt);
begin Seed := Seed * 2 end;

begin
  WriteLn(SizeOf(Spot), ' ', SizeOf(Arrow));
  Start.Row := 1; Start.Column := 2;
  with Quiver[1] do
  begin
    Tip := Start; Tip.Shift(10); Weights[1] := 9;
    Place(Quiver[1]);
    WriteLn(Row, ' ', Column, ' ', Tip.Row, ' ', Weights[1])
  end;
  Turns := 0;
  Spread(Quiver[Turn].Weights[2], 2);
  WriteLn(Turns, ' ', Quiver[1].Weights[2], ' ', Quiver[1].Weights[3]);
  Weight := @Quiver[1].Weights[2]; Inc(Weight); Dec(Weight^, 10);
  WriteLn(Quiver[1].Weights[3]);
  RandSeed := 21; Twice(LongInt(RandSeed)); WriteLn(RandSeed)
end.
