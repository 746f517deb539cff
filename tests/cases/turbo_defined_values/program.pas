{ Every way to give a variable a value. The full checks must let them all pass. }
program Defined;
uses Dos;
type
  Point = record X, Y: Integer end;
  Row = array[1..4] of Integer;
  PPoint = ^Point;
  PShape = ^Shape;
  Shape = object
    Width, Spare: Integer;
    constructor Init(W: Integer);
    function Area: Integer; virtual;
    destructor Done; virtual;
  end;
  PBox = ^Box;
  Box = object(Shape)
    Depth: Integer;
    constructor Init(W, D: Integer);
    function Area: Integer; virtual;
  end;
  Setter = procedure(var N: Integer);
const Origin: Point = (X: 1; Y: 2);
var Zeroed: Integer; Whole: Point; Turn: Integer; Shared: PPoint;

constructor Shape.Init(W: Integer); begin Width := W end;
function Shape.Area: Integer; begin Area := Width end;
destructor Shape.Done; begin end;
constructor Box.Init(W, D: Integer); begin inherited Init(W); Depth := D end;
function Box.Area: Integer; begin Area := Width * Depth end;

function Next: Integer; begin Inc(Turn); Next := Turn end;
function Found: PPoint; begin Inc(Turn); Found := Shared end;
function Silent: Integer; begin end;
procedure Seven(var N: Integer); far; begin N := 7 end;
procedure Put(First: Integer; var N: Integer); begin N := First end;
procedure Ones(var Bytes; Count: Word); begin FillChar(Bytes, Count, 1) end;
procedure Second(var Bytes); var Seen: Row absolute Bytes; begin Seen[2] := 22 end;
procedure Number(var All: array of Integer);
var I: Integer;
begin for I := 0 to High(All) do All[I] := I end;
function Head(All: array of Integer): Integer; begin Head := All[0] end;
function Across(P: Point): Integer; begin Across := P.X end;
procedure Greet(var S: OpenString); begin S := 'hello' end;

procedure Constants;
const Calls: Integer = 5;
begin
  Inc(Calls);
  WriteLn('constants ', Calls, ' ', Origin.Y, ' ', Zeroed)
end;

procedure Copies;
var P, Q: Point; A, B: Row; One, Other: Shape;
begin
  P.X := 3; Q := P; Whole := P;
  A[1] := 4; B := A;
  One.Init(5); Other.Init(0); Other := One;
  WriteLn('copies ', Q.X, ' ', Whole.Y, ' ', Across(P), ' ', B[1], ' ', Head(A), ' ', Other.Area)
end;

procedure Bytes;
var A, B, C, D: Row; P: Point; S: string[5]; W: Word; L: LongInt; Raw: array[0..3] of Byte absolute L;
  Either: record case Boolean of False: (Both: Word); True: (Low, High: Byte) end;
begin
  FillChar(A, SizeOf(A), 0); FillChar(P.X, 4, 1);
  B[1] := 9; Move(B[1], B[2], 2); Move(B, C, 4);
  Ones(D[3], 4); Second(D);
  S[0] := #1; S[1] := 'z';
  Integer(W) := -1;
  Raw[0] := 1; Raw[1] := 0; Raw[2] := 0; Raw[3] := 0;
  Either.Both := $0102;
  WriteLn('bytes ', A[4], ' ', P.Y, ' ', C[2], ' ', D[4], ' ', D[2], ' ', S, ' ', W, ' ', L, ' ', Either.High)
end;

procedure Libraries;
var N, M, Code: Integer; C: Char; S, T: string; Folder: DirStr; Name: NameStr; Ending: ExtStr;
  Year, Month, Day, Weekday, Done: Word; Typed: file of Point; Plain: file; P, Q: Point; A: Row;
begin
  ReadLn(N, C, S); Val('34', M, Code); Str(M, T);
  FSplit('one.two', Folder, Name, Ending); GetDate(Year, Month, Day, Weekday);
  WriteLn('library ', N, C, S, ' ', T, ' ', Code, ' ', Folder, Name, Ending, ' ', Month <= 12);
  Assign(Typed, 'points.dat'); Rewrite(Typed);
  P.X := 8; Write(Typed, P); Reset(Typed); Read(Typed, Q); Close(Typed);
  Assign(Plain, 'points.dat'); Reset(Plain, 4); BlockRead(Plain, A[2], 1, Done); Close(Plain);
  WriteLn('files ', Q.X, ' ', A[2], ' ', A[3] = Q.Y, ' ', Done)
end;

procedure Addresses;
var N: Integer; P: Point; Where: ^Integer; Block: ^Row; Any: Pointer; Solid: PShape;
begin
  Where := @N; Where^ := 1;
  Where := @P.Y; Where^ := 2;
  GetMem(Block, 4); Any := Block; Ones(Any^, 4);
  Solid := New(PBox, Init(2, 3));
  WriteLn('addresses ', N, ' ', P.Y, ' ', Block^[2], ' ', Solid^.Area);
  Dispose(Solid, Done); FreeMem(Block, 4)
end;

procedure Routines;
var A, B: Row; N, M, I: Integer; Short: string[3]; Through: Setter; P: Point;
  procedure Inner; begin M := 6 end;
begin
  Through := Seven; Through(N); Inner; Number(A); Greet(Short); Silent;
  for I := 1 to 3 do with P do X := I;
  WriteLn('routines ', N, ' ', M, ' ', A[4], ' ', Short, ' ', I, ' ', P.X);
  New(Shared); Turn := 0;
  B[Next] := 10; Put(Turn, B[Next]); Val('30', B[Next], N); FillChar(B[Next], 2, 0);
  Found^.X := 11; Seven(Found^.Y);
  WriteLn('once ', B[1], ' ', B[2], ' ', B[3], ' ', B[4], ' ', Shared^.X, ' ', Shared^.Y, ' ', Turn)
end;

procedure Order;
var A: Row; I: Integer;
  function Step: Integer; begin Inc(I); Step := I end;
  procedure Give(var N: Integer; Value: Integer); begin N := Value end;
begin
  I := 1; A[I] := Step; Give(A[I], Step);
  WriteLn('order ', A[1], ' ', A[2])
end;

begin
  Constants; Copies; Bytes; Libraries; Addresses; Routines; Order
end.
