{-# LANGUAGE GADTs, OverloadedStrings #-}

import Data.Coerce (coerce)
import qualified Data.Set as Set
import Data.String (IsString (..))

newtype Rope a = Rope [a]

instance a ~ Char => IsString (Rope a) where
  fromString = Rope

size :: Rope a -> Int
size (Rope items) = length items

newtype Bag a = Bag (Set.Set a)

add :: Ord a => a -> Bag a -> Bag a
add = coerce Set.insert

main :: IO ()
main = do
  print "a string by default"
  print (size "rope")
  case add 'b' (Bag (Set.fromList "ca")) of Bag items -> print items
