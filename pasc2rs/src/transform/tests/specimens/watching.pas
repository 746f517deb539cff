{ options: iso full-checks }
program watched(output);
type
  link = ^cell;
  cell = record value: integer; case big: boolean of true: (extra: real); false: () end;
var p: link; f: file of integer; n: integer;

procedure bump(var n: integer);
begin n := n + 1 end;

begin
  new(p, true);
  with p^ do value := 1;
  bump(p^.value);
  dispose(p, true);
  rewrite(f);
  f^ := 1;
  bump(f^);
  put(f);
  { This refers into no file and no dynamic variable. }
  n := 0;
  bump(n)
end.
