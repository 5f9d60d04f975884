module Traps (walk, Shape (..)) where

import Data.List (foldl', sortOn)

data Shape = Dot | Line Int Int
  deriving (Eq, Show)

infixr 6 <+>
origin = (0, [',', ')'])

walk :: [Int]
     -> IO ()
walk xs' = do first
              let a = 1
                  b = 2
              print (a, b)
  where first = pure ()
