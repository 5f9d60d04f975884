-- gone "
entity live is end; /* gone
" */
architecture a of live is
  constant b : string := "inert -- "" /*\"; -- gone
  constant c : character := character'('"'); -- gone "
  constant d : string := ('-','-',''','"'); -- gone
  signal \e--f\, \g\\--h\ : bit;
  constant i : integer := b'length -/*gone*/1;
  constant j : string := character'('(')&'"'&"inert--";
begin
  process begin case c is when'"' => report "inert --"; end case; end process;
end;
