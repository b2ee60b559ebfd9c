-- | Keeping some of the entries of a map.
module Data.Map.Internal.Select where

import Data.Map.Internal.Query
import Data.Map.Internal.Tree
import Data.Maybe (fromMaybe)
import Prelude hiding (filter)

empty :: Map k a
empty = Leaf

delete :: Ord k => k -> Map k a -> Map k a
delete _ Leaf = Leaf
delete unwanted (Branch _ key x left right) = case compare unwanted key of
  LT -> rebalance key x (delete unwanted left) right
  EQ -> append left right
  GT -> rebalance key x left (delete unwanted right)

filter :: (a -> Bool) -> Map k a -> Map k a
filter keep tree = filterWithKey (\_ x -> keep x) tree

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey _ Leaf = Leaf
filterWithKey keep (Branch _ key x left right)
  | keep key x = join key x (filterWithKey keep left) (filterWithKey keep right)
  | otherwise = append (filterWithKey keep left) (filterWithKey keep right)

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition keep tree = partitionWithKey (\_ x -> keep x) tree

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey _ Leaf = (Leaf, Leaf)
partitionWithKey keep (Branch _ key x left right)
  | keep key x = (join key x keptLeft keptRight, append otherLeft otherRight)
  | otherwise = (append keptLeft keptRight, join key x otherLeft otherRight)
  where
    (keptLeft, otherLeft) = partitionWithKey keep left
    (keptRight, otherRight) = partitionWithKey keep right

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone holds tree = fst (spanAntitone holds tree)
dropWhileAntitone holds tree = snd (spanAntitone holds tree)

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone _ Leaf = (Leaf, Leaf)
spanAntitone holds (Branch _ key x left right)
  | holds key = case spanAntitone holds right of (low, high) -> (join key x left low, high)
  | otherwise = case spanAntitone holds left of (low, high) -> (low, join key x high right)

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split pivot tree = case splitLookup pivot tree of (low, _, high) -> (low, high)

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup _ Leaf = (Leaf, Nothing, Leaf)
splitLookup pivot (Branch _ key x left right) = case compare pivot key of
  LT -> case splitLookup pivot left of (low, found, high) -> (low, found, join key x high right)
  EQ -> (left, Just x, right)
  GT -> case splitLookup pivot right of (low, found, high) -> (join key x left low, found, high)

splitRoot :: Map k a -> [Map k a]
splitRoot Leaf = []
splitRoot (Branch _ key x left right) = [left, branch key x Leaf Leaf, right]

minView, maxView :: Map k a -> Maybe (a, Map k a)
minView tree = fmap (\((_, x), rest) -> (x, rest)) (minViewWithKey tree)
maxView tree = fmap (\((_, x), rest) -> (x, rest)) (maxViewWithKey tree)

deleteMin, deleteMax :: Map k a -> Map k a
deleteMin tree = maybe Leaf snd (minViewWithKey tree)
deleteMax tree = maybe Leaf snd (maxViewWithKey tree)

deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin tree = fromMaybe (findMin tree, Leaf) (minViewWithKey tree)
deleteFindMax tree = fromMaybe (findMax tree, Leaf) (maxViewWithKey tree)
