{ Each input leads to one use of a value that was never set. }
program Faults;
type
  Point = record X, Y: Integer end;
  Row = array[1..4] of Integer;
  PPoint = ^Point;
  PRow = ^Row;
  Action = procedure;
  PShape = ^Shape;
  Shape = object
    Width, Height: Integer;
    constructor Init;
    function Area: Integer; virtual;
  end;
  PBox = ^Box;
  Box = object(Shape)
    Depth: Integer;
    function Area: Integer; virtual;
  end;

constructor Shape.Init; begin Width := 2 end;
function Shape.Area: Integer;
begin Area := Width * Height end;
function Box.Area: Integer;
begin Area := Width * Depth end;

function Sign(N: Integer): Integer;
begin if N > 0 then Sign := 1 end;
function Title(N: Integer): string;
begin if N > 0 then Title := 'some' end;
procedure Bump(var Count: Integer);
begin Inc(Count) end;
procedure Show(Given: Point);
begin WriteLn(Given.X, Given.Y) end;
procedure Clear(var Bytes; Count: Word);
begin FillChar(Bytes, Count, 0) end;
procedure Again(IsFirst: Boolean);
var Kept: Integer;
begin if IsFirst then Kept := 1 else WriteLn(Kept) end;

procedure Run(Which: Integer);
var
  N, I, Pointed: Integer; R: Real; A, B: Row; P, Q: Point; S: string[9]; Letters: set of Char;
  Link: PPoint; Block: PRow; Where: ^Integer; Act: Action; Flat: Shape; Solid: PShape;
  Either: record case Boolean of False: (Small: Byte); True: (Pair: array[0..1] of Byte) end;
  procedure Inner;
  begin WriteLn(R) end;
begin
  case Which of
    0: WriteLn('none');
    1: WriteLn(N);
    2: begin A[1] := 1; WriteLn(A[1] + A[2]) end;
    3: begin P.X := 1; WriteLn(P.Y) end;
    4: S := S + 'x';
    5: Include(Letters, 'a');
    6: Link^.X := 1;
    7: WriteLn(Sign(0));
    8: WriteLn(Title(0));
    9: begin Flat.Init; WriteLn(Flat.Area) end;
    10: begin Solid := New(PBox, Init); WriteLn(Solid^.Area) end;
    11: begin New(Link); Link^.Y := 1; Dispose(Link); New(Link); WriteLn(Link^.Y) end;
    12: begin GetMem(Block, 2 * SizeOf(Integer)); Block^[1] := 1; WriteLn(Block^[2]) end;
    13: Bump(N);
    14: begin P.X := 1; Show(P) end;
    15: begin P.X := 1; Q.Y := 2; Q := P; WriteLn(Q.Y) end;
    16: begin Clear(A, 4); WriteLn(A[2], A[3]) end;
    17: begin A[1] := 1; Move(A, B, SizeOf(A)); WriteLn(B[1], B[2]) end;
    18: Inner;
    19: begin Again(True); Again(False) end;
    20: Act;
    21: begin Where := @Pointed; WriteLn(Where^) end;
    22: begin Either.Small := 1; WriteLn(Either.Pair[0], Either.Pair[1]) end;
    23: A[I] := 1;
    24: Delete(S, 1, 1);
    25: while N > 0 do N := 0
  end
end;

var Which: Integer;
begin
  Read(Which);
  Run(Which)
end.
