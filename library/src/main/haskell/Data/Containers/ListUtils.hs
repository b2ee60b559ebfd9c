-- | Removing duplicates from a list in log-linear time, keeping first occurrences.
module Data.Containers.ListUtils (nubOrd, nubOrdOn, nubInt, nubIntOn) where

import qualified Data.Set as Set

nubOrd :: Ord a => [a] -> [a]
nubOrd items = nubOrdOn id items

nubOrdOn :: Ord b => (a -> b) -> [a] -> [a]
nubOrdOn key items = unseen Set.empty items
  where
    unseen _ [] = []
    unseen seen (x : rest)
      | Set.member identity seen = unseen seen rest
      | otherwise = x : unseen (Set.insert identity seen) rest
      where
        identity = key x

nubInt :: [Int] -> [Int]
nubInt items = nubOrd items

nubIntOn :: (a -> Int) -> [a] -> [a]
nubIntOn key items = nubOrdOn key items
