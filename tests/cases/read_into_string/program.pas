{ A string is read up to its length or the end of the line, and blanks fill the rest. }
program names(input, output);
var name: packed array [1..5] of char; c: char;
begin
  read(name, c); writeln('[', name, ']', c); readln;
  readln(name); writeln('[', name, ']');
  readln(name); writeln('[', name, ']')
end.
