{-# LANGUAGE NoImplicitPrelude, ExistentialQuantification #-}
-- Without the Prelude, so that the stored summaries stand alone.
module Shapes (Shape (..), Growing (..), Any (..), Pair, twice, inside, growAny) where

infixr 5 `Beside`

data Shape = Dot | Framed {frame :: Shape -> Shape} | Shape `Beside` Shape

type Pair a = (a, a)

data Any = forall a. Growing a => Any a

class Growing a where
  grow, growTwice :: a -> a
  growTwice x = grow (grow x)

instance Growing Shape where
  grow shape = shape `Beside` Dot

instance Growing a => Growing [a] where
  grow [] = []
  grow (x : xs) = grow x : grow xs

inside (Framed f) = f Dot

twice f x = let again = f in again (f x)

growAny (Any a) = Any (growTwice a)
