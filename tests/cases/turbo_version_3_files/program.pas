{ Version 3's console, and its files of more records than an Integer counts. }
program Ledger;
var
  s, t: string[40]; key: Char; n: Integer;
  f: file of Byte; b: Byte; raw: file; keys: Text;
begin
  OvrPath('A:\'); OvrDrive(1); CBreak := False;
  TextMode(C40); TextMode; WriteLn(LastMode, ' ', CheckBreak);

  { BufLen holds for one line, whatever is read from it. }
  WriteLn(BufLen); BufLen := 4; WriteLn(BufLen);
  ReadLn(s); ReadLn(t); WriteLn(s, '|', t, '|', BufLen);
  BufLen := 2; ReadLn(Con, n); WriteLn(Trm, n);
  BufLen := 0; ReadLn(Trm, s); WriteLn('[', s, ']');
  BufLen := 30; ReadLn(s); WriteLn(s);

  { Keys do not use it up. An extended key starts with Escape. }
  BufLen := 3;
  for n := 1 to 3 do begin Read(Kbd, key); Write(Ord(key), ' ') end;
  ReadLn(s); WriteLn(s);
  Assign(keys, 'KBD:'); Reset(keys); Read(keys, key); ReadLn(Kbd, s); WriteLn(Ord(key), ' ', s);

  Assign(f, 'ledger.dat'); Rewrite(f);
  b := 7; LongSeek(f, 70000.0); Write(f, b);
  WriteLn(LongFileSize(f):0:1, ' ', LongFilePos(f) / 2:0:1);
  LongSeek(f, LongFileSize(f) - 1); b := 0; Read(f, b); WriteLn(b);
  Close(f);
  Assign(raw, 'ledger.dat'); Reset(raw); LongSeek(raw, 3);
  WriteLn(LongFilePos(raw):0:0, ' of ', LongFileSize(raw):0:0);
  Close(raw); Erase(raw);
  {$I-} LongSeek(raw, 1); {$I+} n := IOResult; WriteLn(n);

  BufLen := 4; ReadLn(s); WriteLn(s, ' ', Eof)
end.
