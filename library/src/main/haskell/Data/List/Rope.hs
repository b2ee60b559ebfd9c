-- | Lists that append in constant time. Unlike difference lists, they hold no functions, and so add
-- no calls to a flow report.
module Data.List.Rope (Rope (..), toList) where

data Rope a = Piece [a] | Joined (Rope a) (Rope a)

toList :: Rope a -> [a]
toList rope = prepend rope []
  where
    prepend (Piece items) rest = items ++ rest
    prepend (Joined first second) rest = prepend first (prepend second rest)
