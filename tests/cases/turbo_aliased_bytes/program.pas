{ An open parameter that has other names is moved, written and read as bytes. }
program AliasedBytes;
var numbers: array[1..2] of Integer; other: array[1..3] of Integer; n, size: Integer; last: ^Integer; f: file;

procedure Shuffle(var a: array of Integer; var k: Integer);
begin
  Move(a[1], k, size); Move(a[0], last^, size); Move(last^, k, size); Move(last^, a[1], size);
  WriteLn(numbers[1], ' ', numbers[2], ' ', n, ' ', other[2]);
  Rewrite(f, 1); BlockWrite(f, a, 4); numbers[1] := 0; n := 0;
  Reset(f, 1); BlockRead(f, a, 4); Close(f); Erase(f);
  WriteLn(numbers[1], ' ', k)
end;

begin
  Assign(f, 'bytes.tmp'); last := @other[2];
  size := 2; numbers[1] := 3; numbers[2] := 4;
  Shuffle(numbers, n)
end.
