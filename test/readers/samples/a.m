% gone '
live = ['inert % ''', "inert % """]; % gone
a = [1 2]'; b = a'; % gone '
c = [a' a']; d = {a ' % inert'}; % gone
%{
gone
%{
inert
%}
%}
e = [1, ... gone '
  2];
f = [1 2 % gone
  % gone
  3 4];
g = "inert \" % inert";
h = a.'; # it's 100%
i = a '; % it's
disp(live), disp(d), disp(e), disp(f), disp(g)
disp 'inert % a'
%{ gone
disp(1)
