{ An exit procedure sees a `var` argument that Rust could not have borrowed. }
program Small;
var status, a, b, c, d, e, f, g: Integer; saved: Pointer;

procedure Report; far;
begin ExitProc := saved; WriteLn(status) end;

procedure Swap(var x, y: Integer);
var t: Integer;
begin t := x; x := y; y := t end;

procedure Quit(var code: Integer);
begin Inc(code, 4); a := 1; b := 1; c := 1; d := 1; e := 1; f := 1; g := 1; Halt end;

procedure Relay(var code: Integer);
begin Swap(code, code); Quit(code) end;

begin saved := ExitProc; ExitProc := @Report; status := 1; Relay(status) end.
