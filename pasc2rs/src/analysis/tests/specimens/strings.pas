{ options: turbo }
type Short = string[5];
var Long: string; Brief: Short;
procedure Last(const S: Short); begin Write(S) end;
procedure First(const S: Short); begin Last(S) end;
procedure Fits(const S: Short); begin Write(S) end;
procedure Copied(S: Short); begin Write(S) end;
procedure Changed(var S: Short); begin S := '' end;
begin First('more than five'); Fits(Brief); Fits('five'); Copied(Long); Changed(Long) end.
