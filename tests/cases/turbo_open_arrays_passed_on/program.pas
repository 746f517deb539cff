{ An open array is exchanged in place, and is copied when it is passed on by value. }
program Open;
var numbers: array[3..6] of Integer; word1: string; i: Integer;

procedure Reverse(var a: array of Integer);
var i, spare: Integer;
begin
  for i := 0 to High(a) div 2 do
  begin spare := a[i]; a[i] := a[High(a) - i]; a[High(a) - i] := spare end
end;

procedure Turn(var s: string);
var spare: Char; i, j: Integer;
begin i := 1; j := Length(s); spare := s[i]; s[i] := s[j]; s[j] := spare end;

function Spoil(a: array of Integer): Integer;
begin a[0] := a[0] * 10; Spoil := a[0] + a[1] end;

function First(a: array of Integer): Integer;
begin First := a[0] end;

procedure Show(const a: array of Integer);
begin WriteLn(Spoil(a), ' ', First(a), ' ', a[0]) end;

procedure Keep(var a: array of Integer);
begin a[1] := Spoil(a); a[2] := First(a) end;

begin
  for i := 3 to 6 do numbers[i] := i;
  Reverse(numbers); Show(numbers); Keep(numbers);
  for i := 3 to 6 do Write(numbers[i], ' ');
  word1 := 'stop'; Turn(word1); WriteLn(word1)
end.
