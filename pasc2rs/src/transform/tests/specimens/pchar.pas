{ options: turbo }
uses Strings;
var Buffer: array[0..20] of Char;
procedure Say(Text: PChar); begin StrCopy(Buffer, Text); WriteLn(Text, StrLen(Text)) end;
begin Say('Hello') end.
