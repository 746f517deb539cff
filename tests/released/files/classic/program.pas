{ Every type of component in the classic dialect. }
program classic(input, output, numbers, bytes, records, shapes, nothing, prose,
                numbers2, bytes2, records2, shapes2, nothing2, prose2);
type color = (red, green, blue);
     item = record
              count: integer; tiny: -5..5; level: -300..300; port: 0..65535;
              offset: -70000..70000; size: 0..4000000000; huge: 0..5000000000;
              ratio: real; initial: char; yes: Boolean; shade: color;
              days: set of 1..9; shades: set of color; letters: set of 'a'..'z';
              link: ^item; name: packed array [1..3] of char;
              grid: array [1..2, Boolean] of 0..99;
              inner: packed record z: char; a: 0..3 end
            end;
     kind = (circle, box, sign);
     shape = record
               id: 0..255;
               case k: kind of
                 circle: (radius: real);
                 box: (width: integer; height: -300..300);
                 sign: (words: packed array [1..4] of char; case lit: Boolean of true: (watts: integer); false: ())
             end;
     empty = record end;
var numbers, numbers2: file of integer; bytes, bytes2: packed file of 0..255;
    records, records2: file of item; shapes, shapes2: file of shape;
    nothing, nothing2: file of empty; prose, prose2: text; mode: char;

procedure store;
var x, unset: item; round, square, notice: shape; e: empty;
begin
  rewrite(numbers); write(numbers, 0, -1, 258, maxint, -maxint);
  rewrite(bytes); write(bytes, 0, 10, 13, 26, 255);
  with x do
    begin
      count := 258; tiny := -5; level := -2; port := 65535; offset := -70000; size := 4000000000; huge := 5000000000;
      ratio := -0.1; initial := chr(200); yes := true; shade := blue;
      days := [1, 3, 9]; shades := [red, blue]; letters := ['a', 'z']; link := nil; name := 'Ada';
      grid[1, false] := 1; grid[1, true] := 2; grid[2, false] := 3; grid[2, true] := 4; inner.z := 'z'; inner.a := 3
    end;
  rewrite(records); write(records, x, unset);
  round.id := 1; round.k := circle; round.radius := 2.5;
  square.id := 2; square.k := box; square.width := -7; square.height := -300;
  notice.id := 3; notice.k := sign; notice.words := 'exit'; notice.lit := true; notice.watts := 60;
  rewrite(shapes); write(shapes, round, square, notice);
  rewrite(nothing); write(nothing, e, e);
  rewrite(prose); writeln(prose, 'one', 2:3, 0.5:5:1); page(prose); writeln(prose, chr(200))
end;

procedure copy;
var n: integer; b: 0..255; x: item; s: shape; e: empty; c: char;
begin
  reset(numbers); rewrite(numbers2);
  while not eof(numbers) do begin read(numbers, n); writeln(n); write(numbers2, n) end;
  reset(bytes); rewrite(bytes2);
  while not eof(bytes) do begin read(bytes, b); writeln(b); write(bytes2, b) end;
  reset(records); rewrite(records2);
  while not eof(records) do
    begin
      read(records, x); write(records2, x);
      with x do
        begin
          writeln(count, tiny, level, port, offset, size:11, huge:11, ratio, ord(initial), yes, ord(shade));
          writeln(days = [1, 3, 9], shades = [red, blue], letters = ['a', 'z'], link = nil, name = 'Ada');
          writeln(grid[1, false], grid[1, true], grid[2, false], grid[2, true], ord(inner.z), inner.a)
        end
    end;
  reset(shapes); rewrite(shapes2);
  while not eof(shapes) do
    begin
      read(shapes, s); write(shapes2, s); write(s.id);
      case s.k of
        circle: writeln(s.radius);
        box: writeln(s.width, s.height);
        sign: writeln(s.words:5, s.lit, s.watts)
      end
    end;
  reset(nothing); rewrite(nothing2);
  while not eof(nothing) do begin read(nothing, e); writeln('nothing'); write(nothing2, e) end;
  reset(prose); rewrite(prose2);
  while not eof(prose) do
    begin
      while not eoln(prose) do begin read(prose, c); write(ord(c):4); write(prose2, c) end;
      readln(prose); writeln; writeln(prose2)
    end
end;

begin read(mode); if mode = 'w' then store else copy end.
