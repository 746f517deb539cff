{ options: cdc }
program layouts(output);
type
  word = packed record
    code: 0..63;
    signed: -7..7;
    next: ^word;
    { This does not fit the rest of the word. }
    name: packed array [1..7] of char;
    case boolean of
      true: (sevens: packed array [1..9] of 0..127);
      false: (flag: boolean)
  end;
  loose = record flag: boolean; letter: char end;
begin end.
