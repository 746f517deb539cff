{ One method takes the address of its parameter, and those that it replaces follow suit. }
program Addresses;
type
  PBase = ^Base;
  Base = object constructor Init; procedure Step(var n: Integer); virtual; end;
  Heir = object(Base) procedure Step(var n: Integer); virtual; end;
var one: PBase; two: Heir; count: Integer;

constructor Base.Init; begin end;
procedure Base.Step(var n: Integer); begin Inc(n) end;
procedure Heir.Step(var n: Integer);
var p: ^Integer;
begin p := @n; p^ := 10 * n end;

begin
  count := 1; New(one, Init); two.Init;
  one^.Step(count); two.Step(count); WriteLn(count)
end.
