# gone '
my \live = 'inert # \'' ~ "inert # {"inert"}" ~ q{inert # {a}} ~ Q[inert # \] ~ ｢inert # ｣; # gone
say live #`( gone (inert) ) ~ 1;
say <a # b>;
say “inert # ” ~ ‘inert # ’;
say q:to/A/;
  # inert
  A
say 'a#' ~~ / a '#' /;
say qw/a # b/;
say q 'inert #', q"inert #", q ( inert # ), q%inert #%;
say "a".\ #`(b) uc;
my %h = '#' => 1; say %h<#>;
=begin comment
inert '
=end comment
say Q/inert\/; # gone /
say «a # gone
b»;
say 'a#' ~~ m{a '#'}, 'a' ~~ rx/a # b
/;
say 'a'.subst(/'#'/, ''), 5 / 2; # gone /
