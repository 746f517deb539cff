{ options: turbo }
type
  Animal = object
    Legs: Byte;
    constructor Init;
    procedure Sound; virtual;
    procedure Sleep; virtual;
  end;
  Dog = object(Animal)
    Tricks: Word;
    procedure Sound; virtual;
  end;
constructor Animal.Init; begin Legs := 4 end;
procedure Animal.Sound; begin end;
procedure Animal.Sleep; begin Write('zz') end;
procedure Dog.Sound; begin Write('woof', Tricks) end;
var Rex: Dog; Any: Animal;
procedure Greet(var A: Animal); begin A.Sound; A.Sleep end;
begin Rex.Init; Rex.Sound; Greet(Rex); Any := Rex; Write(Any.Legs) end.
