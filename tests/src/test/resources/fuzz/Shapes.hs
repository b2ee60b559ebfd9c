module Shapes (Shape (..), Sized (..), Scale, grow, radius) where

infixl 6 `grow`

type Scale = Int -> Int

data Shape a = Circle {size :: Int} | Custom (a -> Int) a

class Sized a where
  area :: a -> Int

instance Sized (Shape a) where
  area (Circle r) = r
  area (Custom f a) = f a

grow :: Shape a -> Scale -> Shape a
grow shape scale = go shape
  where
    go (Custom f a) = Custom (\unused -> scale (f a)) a
    go other = grow other scale -- hmflow: ignore dead-code

radius :: Maybe (Shape a) -> Int
radius (Just (Circle r)) = r
