{ An open string knows the size of its argument, and stores no more. }
program OpenStrings;
var short: string[4]; long: string[40];

procedure Fill(var s: OpenString);
begin s := 'abcdefgh'; WriteLn(High(s), ' ', SizeOf(s), ' ', s) end;

procedure Relay(var s: OpenString);
begin Fill(s); ReadLn(s) end;

begin Relay(short); Relay(long); WriteLn(short, ' ', long) end.
