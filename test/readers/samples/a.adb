-- gone "
procedure A is
   live : String := "inert -- "" \"; -- gone
   C : Character := Character'('"'); -- gone "
   D : String := ('-','-',''','"'); -- gone
   E : String := Character'('(')&'"'&"inert--";
begin
   case C is when'"' => live := "inert --"; when others => null; end case;
end A;
