{ What a routine has done to a `var` argument shows in an exit procedure. }
{$V-}
program Arguments;
var name: string[10]; count: Word; saved: Pointer;

procedure Report; far;
begin ExitProc := saved; WriteLn(name, ' ', count) end;

procedure Finish(var s: string; var raw);
begin s := 'changed'; Word(raw) := 7; Halt end;

begin
  name := 'first'; count := 1;
  saved := ExitProc; ExitProc := @Report;
  Finish(name, count)
end.
