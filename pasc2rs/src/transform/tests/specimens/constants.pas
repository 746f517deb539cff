{ options: turbo }
const Primes: array[1..3] of Byte = (2, 3, 5); Calls: Word = 0;
begin Inc(Calls); WriteLn(Primes[Calls]) end.
