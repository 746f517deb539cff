{ A function may be a statement wherever a procedure may. }
program Dropped;
uses Strings;
var calls, choice: Integer; buffer: array[0..9] of Char;

function Count: Integer;
begin Inc(calls); Count := calls end;

begin
  calls := 0;
  for choice := 1 to 6 do
    case choice of
      1: Count;
      2: IOResult;
      3: StrPCopy(buffer, 'copied');
      4: Random(Count);
      5: if calls > 0 then Count else IOResult;
    else WriteLn(calls, ' ', buffer)
    end
end.
