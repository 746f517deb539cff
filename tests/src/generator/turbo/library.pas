type Index = 1..4;

type Small = -3..20;

type Colour = (red, green, blue, grey);

type Tag = string[5];

type Line = string[12];

type Digits = set of 0..20;

type Letters = set of Char;

type Row = array[1..4] of Integer;

type Triple = array[-1..1] of Integer;

type Octets = array[0..7] of Byte;

type Halves = record lower: Word; upper: Integer end;

type Overlay = record case Byte of 0: (entire: LongInt); 1: (split: Halves); 2: (front: Byte) end;

type Tags = array[0..2] of Tag;

type Span = array[0..999] of Byte;

type RealBytes = array[1..SizeOf(Real)] of Byte;

type Bag = ^BagCell; BagCell = record held: Pointer; sort: Byte; rest: Bag end;

type Pair = record first: Integer; unsigned: Byte; signed: ShortInt; long: LongInt end;

type Table = array[1..2] of Pair;

type Entry = record key: Word; title: Tag; cells: Row end;

type Link = ^Node; Node = record amount: Integer; weight: Word; next: Link end;

type Finger = ^Integer;

type Action = procedure(var n: Integer);

type Formula = function(n: Integer): Integer;

type Stepper = procedure;

const late: Boolean = False;

const turns: Integer = 0;

var cursor: Integer;

function Wide(n: Int64): Int64;
begin Wide := n end;

function Checked(n, least, most: Int64; error: Integer): Int64;
begin if (n < least) or (n > most) then Halt(error); Checked := n end;

procedure Store(var target: OpenString; source: string);
begin
  if Length(source) > High(target) then source[0] := Chr(High(target));
  Move(source, target, Length(source) + 1)
end;

procedure Skip(var counter: Integer; last: Integer);
begin if counter < last then Inc(counter) end;

function Skipped(var counter: Integer; last: Integer): Boolean;
begin Skipped := counter < last; if counter < last then Inc(counter) end;

procedure Advance;
begin if cursor < 5 then Inc(cursor) end;

function Turn(count: Integer): Integer;
begin turns := (turns + 1) mod 1000; Turn := turns mod count end;

function Digest(const data; count: Integer): Integer;
begin
  if count = 0 then Digest := 0
  else if count = 1 then Digest := Byte(data)
  else Digest := (Digest(Span(data)[1], count - 1) * 3 + Byte(data)) mod 9973
end;

procedure Scramble(var data; count: Integer);
var n: Integer;
begin for n := 0 to count - 1 do Span(data)[n] := (Span(data)[n] + n + 1) and 255 end;

procedure Exchange(var one, other; count: Integer);
var left: Span absolute one; right: Span absolute other; n: Integer; kept: Byte;
begin
  for n := 0 to count - 1 do begin kept := left[n]; left[n] := right[n]; right[n] := kept xor 1 end
end;

procedure Blend(const source; var target; count: Integer);
var from, into: ^Byte;
begin
  from := @source; into := @target;
  while count > 0 do begin
    into^ := (into^ + from^ + 1) and 255; Dec(count);
    if count > 0 then begin Inc(from); Inc(into) end
  end
end;

procedure Relay(var one, other; count: Integer);
begin
  Blend(one, other, count);
  if count > 2 then Relay(Span(other)[2], one, count - 2) else Move(other, one, count)
end;

procedure Negate(var n: LongInt);
begin n := not n end;

procedure Obtain(var block: Pointer; size: Word);
begin GetMem(block, size); FillChar(block^, size, 1) end;

procedure Discard(var block: Pointer; size: Word);
begin FreeMem(block, size); block := nil end;

procedure SwapPointers(var one, other: Pointer);
var kept: Pointer;
begin kept := one; one := other; other := kept end;

procedure Push(var top: Bag; item: Pointer; sort: Byte);
var cell: Bag;
begin New(cell); cell^.held := item; cell^.sort := sort; cell^.rest := top; top := cell end;

function Pop(var top: Bag): Pointer;
var cell: Bag;
begin cell := top; Pop := cell^.held; top := cell^.rest; Dispose(cell) end;

procedure EditOpen(var one, other: OpenString);
begin
  one := one + '<';
  if Length(other) > 2 then Delete(other, 1, 2);
  one := one + Chr(48 + High(other) mod 10)
end;

procedure EditLoose(var one, other: string);
begin
  if Length(one) < 5 then begin Inc(one[0]); one[Length(one)] := '+' end;
  if Length(other) > 0 then other[1] := Chr(48 + Length(one) mod 10);
  if Length(one) > 3 then Dec(one[0], 2)
end;

procedure ShowDigits(members: Digits);
var n: Byte;
begin for n := 0 to 20 do if n in members then Write(n, ' '); WriteLn end;

procedure ShowLetters(members: Letters);
var c: Char;
begin for c := ' ' to '~' do if c in members then Write(c); WriteLn end;

procedure ShowRow(r: Row);
begin WriteLn(r[1], ' ', r[2], ' ', r[3], ' ', r[4]) end;

procedure ShowOctets(o: Octets);
var n: Byte;
begin for n := 0 to 7 do Write(o[n]:4); WriteLn end;

procedure ShowPair(p: Pair);
begin WriteLn(p.first, ' ', p.unsigned, ' ', p.signed, ' ', p.long) end;
