% gone '
-module(a).
live() -> [$%, $", $', $\%, $\\, $\^%, "inert % \"", 'inert % \'', live]. % gone
live(a) -> [$ % gone
  , $  % gone
  , $\ % gone
  , 'inert
% inert', "inert\^" % inert", $
% gone
  ].
