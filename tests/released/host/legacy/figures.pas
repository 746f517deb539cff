type kind = (circle, box, dot);
     figure = record case form: kind of circle: (radius: real); box: (width, height: integer); dot: () end;
procedure square(var f: figure; side: integer);
begin f.form := box; f.width := side; f.height := side end;
function area(f: figure): real;
begin case f.form of circle: area := 3 * sqr(f.radius); box: area := f.width * f.height; dot: area := 0 end end;
