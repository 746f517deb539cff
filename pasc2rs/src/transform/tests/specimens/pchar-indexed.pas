{ options: turbo }
uses Strings;
var Buffer: array[0..20] of Char;
procedure Say(Text: PChar); begin StrCopy(Buffer, Text); WriteLn(Text, Text[1]) end;
begin Say('Hello') end.
