{ A routine jumps to the last statements of the program, and the exit procedures follow. }
program Leaving;
label done;
var saved: Pointer;

procedure Last; far;
begin ExitProc := saved; WriteLn('last ', ExitCode) end;

procedure GiveUp;
begin WriteLn('giving up'); goto done end;

begin
  saved := ExitProc; ExitProc := @Last;
  GiveUp; WriteLn('not reached');
done:
  WriteLn('finished')
end.
