/* gone ' */
%{
int live; // a \
b
%}
%token A "inert /*" // gone
%%
a: '"' '/' '*' { live = '\''; /* gone } */ } // gone
 | A/*gone*/A { puts("inert // \
 inert"); }
 | /* empty */
 ;
%%
/* gone */
