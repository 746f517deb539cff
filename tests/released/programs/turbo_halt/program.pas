program Stops;
var saved: Pointer; zero: Integer;
{$F+}
procedure Farewell;
begin ExitProc := saved; WriteLn('code ', ExitCode); ErrorAddr := nil; Halt(3) end;
begin saved := ExitProc; ExitProc := @Farewell; ReadLn(zero); WriteLn(1 div zero) end.
