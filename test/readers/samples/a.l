/* gone */
%option noyywrap
%x S
A  [/*"]
B  a//b
C  a/*
%{
/* a ' */
int live; // gone
%}
%%
"/*"     { live = '"'; /* gone */ }
\/\*     live++; // gone
[/][*]   |
http:\/\/ ;
<S>[^/*]* ;
<S>{
  "//"   ;
  a[/*]  ;
  [*/]   ;
}
x"//"y   puts("inert /* ");
(?x: a /* b */ c ) ;
#[^/*]   ;
%[/*]    ;
b        /* only this */
c        ;
%%
/* gone */
