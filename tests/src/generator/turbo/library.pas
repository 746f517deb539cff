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

type Pair = record first: Integer; unsigned: Byte; signed: ShortInt; long: LongInt end;

type Table = array[1..2] of Pair;

type Entry = record key: Word; title: Tag; cells: Row end;

type Link = ^Node; Node = record amount: Integer; weight: Word; next: Link end;

type Finger = ^Integer;

type Action = procedure(var n: Integer);

type Formula = function(n: Integer): Integer;

type Stepper = procedure;

const late: Boolean = False;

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
