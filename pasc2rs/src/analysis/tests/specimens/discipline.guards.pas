program guards(output);
type
  kind = (dot, ring, box);
  bycase = record case k: kind of dot: (); ring: (a1: real); box: (a2: integer) end;
  byelse = record case k: kind of dot, ring: (b1: real); box: (b2: integer) end;
  byset = record case k: kind of dot, ring: (c1: real); box: (c2: integer) end;
  byand = record case k: kind of dot: (); ring: (d1: real); box: (d2: integer) end;
  byor = record case k: kind of dot: (); ring: (e1: real); box: (e2: integer) end;
  bynot = record case k: kind of dot: (); ring: (f1: real); box: (f2: integer) end;

procedure look(var a: bycase; var b: byelse; var c: byset; var d: byand; var e: byor;
  var f: bynot; wanted: boolean);
begin
  case a.k of dot: ; ring: writeln(a.a1); box: writeln(a.a2) end;
  if b.k = box then writeln(b.b2) else writeln(b.b1);
  if c.k in [dot, ring] then writeln(c.c1);
  if wanted and (d.k = ring) then writeln(d.d1);
  if wanted or (e.k = ring) then writeln(e.e1);
  { It may still be a dot. }
  if not (f.k = box) then writeln(f.f1)
end;

begin end.
