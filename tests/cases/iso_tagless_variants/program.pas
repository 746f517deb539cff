{ Variants without a tag share their bytes, also inside a variant that has one. }
program tagless(output);
type
  octet = 0..255;
  octets = packed array [1..8] of octet;
  kind = (number, nothing);
var
  cell: record case boolean of true: (whole: integer); false: (part: octets) end;
  nested: record
    case is: kind of
      number: (case boolean of true: (all: integer); false: (bytes: octets));
      nothing: ()
  end;
begin
  cell.whole := 258;
  nested.is := number;
  nested.all := 515;
  writeln(cell.part[1]:2, cell.part[2]:2, nested.bytes[1]:2, nested.bytes[2]:2)
end.
