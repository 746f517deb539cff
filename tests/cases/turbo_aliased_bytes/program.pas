{ An open parameter that has other names is moved, written and read as bytes. }
program AliasedBytes;
var numbers: array[1..2] of Integer; other: array[1..3] of Integer; n: Integer; last: ^Integer; f: file;

procedure Shuffle(var a: array of Integer; var k: Integer);
begin
  Move(a[1], k, 2); Move(a[0], last^, 2); Move(last^, k, 1); Move(last^, a[1], 2);
  WriteLn(numbers[1], ' ', numbers[2], ' ', n, ' ', other[2]);
  Rewrite(f, 1); BlockWrite(f, a, 4); numbers[1] := 0; n := 0;
  Reset(f, 1); BlockRead(f, a, 4); Close(f); Erase(f);
  WriteLn(numbers[1], ' ', k)
end;

begin
  Assign(f, 'bytes.tmp'); last := @other[2];
  numbers[1] := 3; numbers[2] := 4;
  Shuffle(numbers, n)
end.
