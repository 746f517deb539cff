{ The unit Turbo3 brings back old meanings, and Overlay has nothing to load. }
program Revived;
uses Overlay, Crt, Turbo3;
var f: Text; key: Char; n: Integer; data: file of Byte; b: Byte;

procedure Report;
begin n := IOResult; Write(n, ' ') end;

function Asked: LongInt;
begin Write('asked '); Asked := 8192 end;

begin
  WriteLn(MemAvail, ' ', MaxAvail, ' ', System.MemAvail);
  TextBackground(Blue); LowVideo; Write(TextAttr, ' ');
  HighVideo; Write(TextAttr, ' ');
  Crt.NormVideo; Write(TextAttr, ' ');
  NormVideo; WriteLn(TextAttr);
  CBreak := False; WriteLn(CheckBreak);

  {$I-}
  Assign(f, 'absent.txt'); Reset(f); Report;
  Write(f, 1); Report;
  Rewrite(f); Read(f, key); Report;
  WriteLn(f, 'x'); Reset(f); Write(f, 1); Report;
  Read(f, n); Report; Close(f);
  Assign(data, 'absent.txt'); Rewrite(data); Read(data, b); Report;
  Close(data); Erase(data); Report;
  {$I+}
  WriteLn;

  AssignKbd(f); Reset(f);
  repeat Read(f, key); Write(Ord(key), ' ') until key = #13;
  Close(f); WriteLn;

  OvrResult := ovrNotFound; Write(OvrResult, ' ');
  OvrInit('REVIVED.OVR'); OvrInitEMS; OvrClearBuf;
  case OvrResult of
    ovrOk: WriteLn('loaded');
    ovrError, ovrNoMemory, ovrIOError, ovrNoEMSDriver, ovrNoEMSMemory: WriteLn('failed')
  end;
  OvrSetBuf(OvrGetBuf + Asked); OvrSetRetry(OvrGetBuf div 4); OvrFileMode := $40; Inc(OvrLoadCount);
  WriteLn(OvrGetBuf, ' ', OvrGetRetry, ' ', OvrFileMode, ' ', OvrTrapCount, ' ', OvrLoadCount, ' ', OvrEmsPages);
  WriteLn(ovrError, ovrNotFound, ovrNoMemory, ovrIOError, ovrNoEMSDriver, ovrNoEMSMemory)
end.
