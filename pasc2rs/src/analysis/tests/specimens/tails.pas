{ options: turbo }
type
  Entry = record Key, Note: string end;
  Either = record case Boolean of True: (Text: string[3]); False: (Code: LongInt) end;
var
  Plain, Scanned, Last, Indexed, Resized, Shrunk, Passed, Moved: string;
  E: Entry; V: Either; Rows: array[1..2] of string[9];
  I: Integer; C: Char;

procedure Grow(var S: string);
begin Inc(S[0]) end;

begin
  Plain := 'a'; WriteLn(Plain, Ord(Plain[0]));
  Scanned := 'a'; for I := 1 to Length(Scanned) do Scanned[I] := UpCase(Scanned[I]);
  Last := 'a'; C := Last[Length(Last)];
  Indexed := 'a'; C := Indexed[I];
  Resized := 'a'; Resized[0] := #5;
  Shrunk := 'a'; for I := 1 to Length(Shrunk) do begin Delete(Shrunk, 1, 1); C := Shrunk[I] end;
  Passed := 'a'; Grow(Passed);
  Moved := 'a'; Move(Moved, I, 2);
  E.Key := 'a'; E.Note := 'a'; C := E.Key[2];
  V.Text := 'a';
  Rows[1] := 'a'; C := Rows[2][5]
end.
