program layouts;
type
  plain = record flag: boolean; letter: char; count: integer end;
  tight = packed record
    flag: boolean;
    small: 0..1000;
    days: set of 1..31;
    case wide: boolean of
      true: (whole: integer);
      false: (bytes: packed array [1..3] of 0..255; last: char)
  end;
  logged = record log: text; lines: integer end;
begin end.
