{ Objects without a virtual method, with one, and with one that only a descendant has. }
program Objects;
type Point = object x, y: Integer end;
     Pixel = object(Point) color: Byte; constructor Init; function Name: string; virtual; end;
     Animal = object legs: Byte; constructor Init; function Sound: string; virtual; end;
     Dog = object(Animal) tricks: Word; function Sound: string; virtual; end;
     Bird = object(Animal) span: Real; function Sound: string; virtual; end;
constructor Pixel.Init; begin x := 3; y := 4; color := 14 end;
function Pixel.Name: string; begin Name := 'pixel' end;
constructor Animal.Init; begin legs := 4 end;
function Animal.Sound: string; begin Sound := '...' end;
function Dog.Sound: string; begin Sound := 'woof' end;
function Bird.Sound: string; begin Sound := 'tweet' end;
var points, points2: file of Point; pixels, pixels2: file of Pixel; animals, animals2: file of Animal;
    dogs, dogs2: file of Dog; birds, birds2: file of Bird;
    p: Point; q: Pixel; a: Animal; d: Dog; b: Bird; mode: Char;
procedure Hear(var a: Animal); begin Write(a.Sound, ' ', a.legs, ' ') end;
begin
  Assign(points, 'points'); Assign(pixels, 'pixels'); Assign(animals, 'animals'); Assign(dogs, 'dogs'); Assign(birds, 'birds');
  Read(mode);
  if mode = 'w' then
    begin
      p.x := 1; p.y := -2; q.Init; a.Init; d.Init; d.tricks := 300; b.Init; b.legs := 2; b.span := 0.5;
      Rewrite(points); Rewrite(pixels); Rewrite(animals); Rewrite(dogs); Rewrite(birds);
      Write(points, p); Write(pixels, q); Write(animals, a); Write(dogs, d); Write(birds, b)
    end
  else
    begin
      Reset(points); Reset(pixels); Reset(animals); Reset(dogs); Reset(birds);
      Read(points, p); Read(pixels, q); Read(animals, a); Read(dogs, d); Read(birds, b);
      WriteLn(p.x, p.y:3, ' ', q.Name, q.x:2, q.y:2, q.color:3);
      Hear(a); Hear(d); Hear(b); WriteLn(d.tricks, b.span:4:1);
      Assign(points2, 'points2'); Assign(pixels2, 'pixels2'); Assign(animals2, 'animals2'); Assign(dogs2, 'dogs2'); Assign(birds2, 'birds2');
      Rewrite(points2); Rewrite(pixels2); Rewrite(animals2); Rewrite(dogs2); Rewrite(birds2);
      Write(points2, p); Write(pixels2, q); Write(animals2, a); Write(dogs2, d); Write(birds2, b)
    end
end.
