{ Variants with a tag and without one. }
program iso(input, output, tagged, bare, tagged2, bare2);
type entry = record key: 1..999; case whole: Boolean of true: (n: integer); false: (x: real) end;
     either = record case Boolean of true: (n: integer); false: (c: packed array [1..2] of char) end;
var tagged, tagged2: file of entry; bare, bare2: file of either; mode: char; a, b: entry; c, d: either;
begin
  read(mode);
  if mode = 'w' then
    begin
      a.key := 1; a.whole := true; a.n := maxint; b.key := 999; b.whole := false; b.x := 1e100;
      rewrite(tagged); write(tagged, a, b);
      c.n := -3; d.c := 'ok'; rewrite(bare); write(bare, c, d)
    end
  else
    begin
      reset(tagged); rewrite(tagged2);
      while not eof(tagged) do
        begin
          read(tagged, a); write(tagged2, a);
          if a.whole then writeln(a.key, a.n:20) else writeln(a.key, a.x)
        end;
      reset(bare); rewrite(bare2); read(bare, c, d); write(bare2, c, d); writeln(c.n, d.c)
    end
end.
