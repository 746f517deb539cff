{ options: turbo }
type Many = array[1..9] of Integer;
var A: Many; N: Integer; P: ^Integer;
procedure Swap(var X, Y); var T: Integer; begin T := Integer(X); Integer(X) := Integer(Y); Integer(Y) := T end;
procedure Count(var Anything); begin Inc(N) end;
procedure Clear(var Bytes; Size: Word); begin FillChar(Bytes, Size, 0) end;
procedure Keep(var Kept: Integer); begin P := @Kept end;
function Third(var First: Integer): Integer; begin Third := Many(First)[3] end;
procedure Work;
var Pointed, Lent: Integer;
begin Keep(Pointed); Clear(Lent, 2) end;
begin Swap(A[1], A[N]); Count(N); Clear(A[N], 4); N := Third(A[2]); Work end.
