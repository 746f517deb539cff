{ options: turbo }
function First(I: Integer): Char;
var S: string;
begin S := 'yes'; First := S[I] end;

{ The text needs the variable to exist. }
function Missed(I: Integer): Char;
var S: string;
begin S := S + 'yes'; Missed := S[I] end;

begin end.
