unit Till;
interface
function Ticket: Word;
function Opened: Integer;
implementation
const next: Word = 100;
var openings: Integer;
function Ticket: Word; begin Ticket := next; Inc(next) end;
function Opened: Integer; begin Opened := openings end;
begin Inc(openings) end.
