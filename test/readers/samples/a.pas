{ gone ' }
program a; (* gone } *)
{$mode objfpc}
{ a { nested } comment }
(* a (* nested *) comment *)
var live: string; // gone {
begin
  live := 'inert { '' // (*' + #39'inert }'; { gone (* }
  if{gone}live = '' then(*gone*)writeln(live);
  (*) gone *)
end.
