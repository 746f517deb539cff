{ Var parameters that alias a global, and are passed on as each other's type. }
program Ring;
{$V-}
type Short = string[5]; Long = string[9];
var W: Word; S: Long;
procedure Signed(var I: Integer; N: Byte); forward;
procedure Unsigned(var U: Word; N: Byte);
begin Inc(U); Write(W, ' '); if N > 0 then Signed(Integer(U), N - 1) end;
procedure Signed(var I: Integer; N: Byte);
begin Inc(I, 2); Write(W, ' '); if N > 0 then Unsigned(Word(I), N - 1) end;
procedure AddLong(var T: Long; N: Byte); forward;
procedure AddShort(var T: Short; N: Byte);
begin T := T + 's'; Write(S, ' '); if N > 0 then AddLong(T, N - 1) end;
procedure AddLong(var T: Long; N: Byte);
begin T := T + 'l'; Write(S, ' '); if N > 0 then AddShort(T, N - 1) end;
begin W := 0; Unsigned(W, 3); S := ''; AddLong(S, 3); WriteLn end.
