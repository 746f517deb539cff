program p(input, output);
type row = array [1..9] of integer;

procedure whole(var a, b: integer);
var t: integer;
begin t := a; a := b; b := t end;

procedure elements(var r: row; i, j: integer);
var t: integer;
begin t := r[i]; r[i] := r[j]; r[j] := t end;

{ The spare variable is used again. }
function missedspare(var a, b: integer): integer;
var t: integer;
begin t := a; a := b; b := t; missedspare := t end;

{ The second assignment changes which element the third one sets. }
procedure missedindex(var r: row; var i: integer);
var t: integer;
begin t := i; i := r[i]; r[i] := t end;

begin end.
