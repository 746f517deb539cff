{ options: turbo }
var F: file of Real; Kept, Back, Sum: Real; Code: Integer;
begin
  Kept := 1 / 3; Back := 2; Sum := Kept + 0.1;
  Write(F, Kept); Read(F, Back);
  Val('0.1', Back, Code);
  WriteLn(Back = Kept, Back = 0.1, Back > 0.5, Sum = 0.1)
end.
