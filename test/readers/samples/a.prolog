% gone '
live('inert % ''', "inert % \"", `inert % `, 0'%, 0''', 0'", 0'\', 16'ff). % gone
/* gone ' */
live(X) :- X = 'inert\
% inert', X = a/*gone*/ + b.
live(X) :- X = (- /*gone*/(1)), X = - /*gone*/1.
live(X) :- X = [0' % gone
  ].
live(`inert\`%`, a).
live(X) :- X = //* , X = +/* , X = a.
live('\x41\', '\101\', '%'). /* gone */
live(a).% gone
