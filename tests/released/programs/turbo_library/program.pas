unit Money;
interface
const Rate: Integer = 20;
function Taxed(cents: LongInt): LongInt;
function Spelt(cents: LongInt): string;
implementation
function Taxed(cents: LongInt): LongInt;
begin Taxed := cents + cents * Rate div 100 end;
function Spelt(cents: LongInt): string;
var s: string;
begin Str(cents / 100:0:2, s); Spelt := '$' + s end;
begin Inc(Rate) end.
