program WindowCalls;
uses WinCrt;
var buffer: array[0..9] of Char; count: Word; f: Text;
begin
  AutoTracking := False; CheckEOF := True; CheckBreak := False;
  ClrScr; GotoXY(1, 1); CursorTo(0, 0); ScrollTo(0, 0); TrackCursor; ClrEol;
  WriteChar('>'); WriteLn(WhereX, ' ', WhereY, AutoTracking:6, CheckEOF:6, CheckBreak:6);
  WriteLn(ReadKey); count := ReadBuf(buffer, 8); WriteLn(count, buffer[0]);
  AssignCrt(f); Rewrite(f); WriteLn(f, 'done'); Close(f)
end.
