{ options: turbo }
type
  Mixed = record
    B: Byte; I: Integer; R: Real; S: string[5]; Digits: set of '0'..'9'; P: Pointer;
    case Byte of
      0: (L: LongInt);
      1: (Low, High: Word; E: Extended)
  end;
  Base = object X: Integer end;
  Shape = object(Base) Y: Integer; constructor Init; procedure Draw; virtual; end;

constructor Shape.Init; begin end;
procedure Shape.Draw; begin end;

begin end.
