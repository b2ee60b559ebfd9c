-- | Addressing the entries of a map by position.
module Data.Map.Internal.Index where

import Data.Map.Internal.Tree
import Data.Maybe (fromMaybe)
import Prelude hiding (drop, splitAt, take)

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex _ Leaf = Nothing
lookupIndex wanted (Branch _ key _ left right) = case compare wanted key of
  LT -> lookupIndex wanted left
  EQ -> Just (size left)
  GT -> fmap (+ (size left + 1)) (lookupIndex wanted right)

findIndex :: Ord k => k -> Map k a -> Int
findIndex key tree =
  fromMaybe (error "Map.findIndex: element is not in the map") (lookupIndex key tree)

elemAt :: Int -> Map k a -> (k, a)
elemAt _ Leaf = error "Map.elemAt: index out of range"
elemAt position (Branch _ key x left right) = case compare position (size left) of
  LT -> elemAt position left
  EQ -> (key, x)
  GT -> elemAt (position - size left - 1) right

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt _ _ Leaf = error "Map.updateAt: index out of range"
updateAt f position (Branch _ key x left right) = case compare position (size left) of
  LT -> rebalance key x (updateAt f position left) right
  EQ -> joinMaybe key (f key x) left right
  GT -> rebalance key x left (updateAt f (position - size left - 1) right)

deleteAt :: Int -> Map k a -> Map k a
deleteAt position tree = updateAt (\_ _ -> Nothing) position tree

take :: Int -> Map k a -> Map k a
take _ Leaf = Leaf
take count tree@(Branch total key x left right)
  | count >= total = tree
  | count <= size left = take count left
  | otherwise = join key x left (take (count - size left - 1) right)

drop :: Int -> Map k a -> Map k a
drop _ Leaf = Leaf
drop count tree@(Branch _ key x left right)
  | count <= 0 = tree
  | count > size left = drop (count - size left - 1) right
  | otherwise = join key x (drop count left) right

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt count tree = (take count tree, drop count tree)
