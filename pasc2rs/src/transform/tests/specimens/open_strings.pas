{ options: turbo }
var Short: string[4];
procedure Fill(var S: OpenString); begin S := 'as much as fits'; Write(High(S)) end;
begin Fill(Short); WriteLn(Short) end.
