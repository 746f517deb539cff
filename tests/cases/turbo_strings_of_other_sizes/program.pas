{ A string of another size is still the one variable, under each of its names. }
{$V-}
program Sizes;
type Tag = string[5];
var name: string[10]; long: string[40]; names: array[1..2] of Tag; i: Integer;

procedure Rename(var s: string);
begin s := 'new'; WriteLn(name); name := name + '!'; WriteLn(s) end;

procedure Twice(var a, b: OpenString);
begin a := a + 'x'; b := b + 'y' end;

procedure Capital(var s: Tag);
begin s[1] := UpCase(s[1]); WriteLn(s, ' ', SizeOf(s)) end;

procedure Replace(var s: Tag);
begin s := 'replaced' end;

procedure Relay(var s: OpenString);
begin Replace(s); WriteLn(High(s), ' ', s) end;

procedure Mark(var s: string);
begin s := '*'; Inc(i) end;

begin
  name := 'old'; Rename(name); Twice(name, name); WriteLn(name);
  long := 'longer than a tag'; Capital(long); WriteLn(long);
  Replace(long); WriteLn(long); Relay(name);
  i := 1; names[2] := '-'; Mark(names[i]); WriteLn(names[1], names[2])
end.
