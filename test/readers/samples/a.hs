{-# LANGUAGE QuasiQuotes #-}
-- gone "
module A where
{- gone {- inert -} " -}
live = ['"', '\'', '-'] ++ "inert -- {- \" \
   \ -- inert" -- gone
a --> b = a |-- b --| c
a' = f' '"' -- gone
b = a →-- b
c = a --→ b
--- gone
d = [a|inert -- inert|]
e = do {- a -} live
               live
f = do
  {- a -} live
          live
g = a{-a-}.b
h = "inert\

  \-- inert"
i = a {- a -} where b = 1
                    c = 2
j = [q|a <- b -- c|]
k = ('[', ''A, 'a, '\\') -- gone
