{ options: turbo }
procedure Next(var Seed: LongInt); begin Seed := Seed + Random(1) + 1 end;
begin RandSeed := 1; Next(RandSeed); WriteLn(RandSeed) end.
