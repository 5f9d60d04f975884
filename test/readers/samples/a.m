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
h = a.'; % gone
i = a '; % it's
disp(live), disp(d), disp(e), disp(f), disp(g)
disp 'inert % a'
%{ gone
disp(1)
x.a = 1; y = x.a'; z = {x.a', 'inert %'}; % gone
if 1, disp('inert'), end % gone
fprintf('%d inert\n', [1 2]') % gone
%!assert (1)
w = [1 ... gone
     2]
