{ Every type of component in Turbo Pascal, an untyped file, and text. }
{$N+}
program Turbo;
type Color = (Red, Green, Blue);
     Item = record
              b: Byte; small: ShortInt; i: Integer; w: Word; long: LongInt; level: -300..300; c: Char;
              yes: Boolean; wide: WordBool; wider: LongBool; shade: Color;
              r: Real; s: Single; d: Double; e: Extended; whole: Comp;
              name: string[7]; days: set of 9..17; letters: set of Char; shades: set of Color;
              link: ^Item; grid: array[1..2, Boolean] of Byte; reals: array[1..2] of Single
            end;
     Shape = record
               id: Byte;
               case kind: Color of
                 Red: (radius: Real);
                 Green: (width: Integer; height: LongInt);
                 Blue: (words: string[4])
             end;
var items, items2: file of Item; shapes, shapes2: file of Shape; reals, reals2: file of Real;
    blocks, blocks2: file; prose, prose2: Text; mode: Char;
    x, unset: Item; round, box, sign: Shape; r: Real; block: array[1..4] of Word; line: string; count: Word;

procedure Store;
begin
  with x do
    begin
      b := 200; small := -100; i := -2; w := 65535; long := -70000; level := -300; c := #225;
      yes := True; wide := True; wider := True; shade := Blue;
      r := -2.5; s := 0.25; d := 0.1; e := 1e100; whole := 5000000000.0;
      name := 'Augusta'; name[0] := #3;
      days := [9, 17]; letters := ['a', #255]; shades := [Red, Blue]; link := nil;
      grid[1, False] := 1; grid[1, True] := 2; grid[2, False] := 3; grid[2, True] := 4; reals[1] := 1; reals[2] := -2
    end;
  Rewrite(items); Write(items, x, unset); Close(items);
  round.id := 1; round.kind := Red; round.radius := 2.5;
  box.id := 2; box.kind := Green; box.width := -7; box.height := 70000;
  sign.id := 3; sign.kind := Blue; sign.words := 'exit';
  Rewrite(shapes); Write(shapes, round, box, sign); Close(shapes);
  Rewrite(reals); r := 0; Write(reals, r); r := 0.1; Write(reals, r); r := -1e30; Write(reals, r); Close(reals);
  block[1] := $1A0D; block[4] := $FF0A; Rewrite(blocks, 2); BlockWrite(blocks, block, 4); Close(blocks);
  Rewrite(prose); WriteLn(prose, 'Gr', #148#225, 'e', 12:3); WriteLn(prose); Close(prose)
end;

procedure Duplicate;
begin
  Reset(items); Rewrite(items2);
  while not Eof(items) do
    begin
      Read(items, x); Write(items2, x);
      with x do
        begin
          WriteLn(b, small:5, i:3, w:6, long:7, level:5, Ord(c):4, yes:6, wide:6, wider:6, Ord(shade):2);
          WriteLn(r:5:1, s:5:2, d = 0.1:6, e:12, whole:11:0, ' [', name, ']', Ord(name[7]):4);
          WriteLn(days = [9, 17], letters = ['a', #255]:6, shades = [Red, Blue]:6, link = nil:6);
          WriteLn(grid[1, False], grid[1, True], grid[2, False], grid[2, True], reals[1]:3:0, reals[2]:3:0)
        end
    end;
  Close(items2); Reset(shapes); Rewrite(shapes2);
  while not Eof(shapes) do
    begin
      Read(shapes, box); Write(shapes2, box); Write(box.id, ' ');
      case box.kind of
        Red: WriteLn(box.radius:3:1);
        Green: WriteLn(box.width, ' ', box.height);
        Blue: WriteLn(box.words)
      end
    end;
  Close(shapes2); Reset(reals); Rewrite(reals2);
  while not Eof(reals) do begin Read(reals, r); WriteLn(r:18); Write(reals2, r) end;
  Close(reals2); Reset(blocks, 1); Rewrite(blocks2, 1);
  BlockRead(blocks, block, SizeOf(block), count); BlockWrite(blocks2, block, count); WriteLn(count, block[1]:6, block[4]:6);
  Close(blocks2); Reset(prose); Rewrite(prose2);
  while not Eof(prose) do begin ReadLn(prose, line); WriteLn(Length(line), Pos(#225, line):2); WriteLn(prose2, line) end;
  Close(prose2)
end;

begin
  Assign(items, 'items'); Assign(shapes, 'shapes'); Assign(reals, 'reals'); Assign(blocks, 'blocks'); Assign(prose, 'prose');
  Assign(items2, 'items2'); Assign(shapes2, 'shapes2'); Assign(reals2, 'reals2'); Assign(blocks2, 'blocks2'); Assign(prose2, 'prose2');
  Read(mode); if mode = 'w' then Store else Duplicate
end.
