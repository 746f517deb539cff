program p(input, output);
type
  kind = (circle, box);
  shape = record case form: kind of circle: (radius: real); box: (width, height: real) end;
  loose = record case wide: boolean of true: (long: real); false: (short: integer) end;

procedure square(var s: shape; side: real);
begin s.form := box; s.width := side; s.height := side end;

function area(s: shape): real;
begin
  case s.form of
    circle: area := 3 * sqr(s.radius);
    box: area := s.width * s.height
  end
end;

procedure grow(var s: shape);
begin if s.form = circle then s.radius := 2 * s.radius end;

{ No constructor can take a tag that is not known, so the analysis chooses a struct. }
procedure missed(wanted: boolean);
var p: ^loose;
begin new(p); p^.wide := wanted end;

begin end.
