{ A `const` string is not copied, so it is not cut to its type. }
program ConstStrings;
type
  Tag = string[5];
  Shower = procedure(const t: Tag);
  Base = object constructor Init; procedure Show(const t: Tag); virtual; end;
  Heir = object(Base) procedure Show(const t: Tag); virtual; end;
var short: Tag; action: Shower; one: Heir;

procedure Inner(const t: Tag); far;
var copied: Tag;
begin copied := t; WriteLn(t, ' ', Length(t), ' ', High(t), ' ', SizeOf(t), ' ', copied) end;

procedure Outer(const t: Tag); far;
begin Inner(t) end;

procedure ByValue(t: Tag);
begin WriteLn(t) end;

constructor Base.Init; begin end;
procedure Base.Show(const t: Tag); begin WriteLn('base ', t) end;
procedure Heir.Show(const t: Tag); begin Base.Show(t + '!') end;

begin
  short := 'abc';
  Outer(short); Outer('abcdefgh'); ByValue('abcdefgh');
  action := Inner; action(short + short);
  one.Init; one.Show(short + 'def')
end.
