{ Files that are opened by name, and are not in the heading. }
program named(input, output);
type kind = (number, letter);
     token = record line: 0..999; case k: kind of number: (n: integer); letter: (c: char) end;
     pun = record case Boolean of true: (n: integer); false: (c: char) end;
var tokens, tokens2: file of token; puns, puns2: file of pun; mode: char; t, u: token; p: pun;
begin
  read(mode);
  if mode = 'w' then
    begin
      t.line := 1; t.k := number; t.n := -42; u.line := 999; u.k := letter; u.c := 'q';
      rewrite(tokens, 'tokens'); write(tokens, t, u); close(tokens);
      p.n := 65; rewrite(puns, 'puns'); write(puns, p); close(puns)
    end
  else
    begin
      reset(tokens, 'tokens'); rewrite(tokens2, 'tokens2');
      while not eof(tokens) do
        begin
          read(tokens, t); write(tokens2, t);
          case t.k of number: writeln(t.line, t.n); letter: writeln(t.line, t.c) end
        end;
      reset(puns, 'puns'); rewrite(puns2, 'puns2'); read(puns, p); write(puns2, p); writeln(p.n, p.c)
    end
end.
