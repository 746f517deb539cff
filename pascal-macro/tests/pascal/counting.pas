unit Counting;
interface
function Ticket: Word;
function Openings: Integer;
implementation
const next: Word = 100;
var opened: Integer;
function Ticket: Word; begin Ticket := next; Inc(next) end;
function Openings: Integer; begin Openings := opened end;
begin Inc(opened); Inc(next, 10) end.
