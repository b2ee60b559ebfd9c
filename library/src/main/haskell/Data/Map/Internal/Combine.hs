-- | Operations on two maps.
module Data.Map.Internal.Combine where

import Data.Foldable (foldl')
import Data.Map.Internal.Fold (toList)
import Data.Map.Internal.Query
import Data.Map.Internal.Select
import Data.Map.Internal.Tree
import Prelude hiding (lookup, null)

infixl 9 \\

-- | Splits the second map at each key of the first, so a small map merges quickly with a large one.
mergeWithKey ::
  Ord k =>
  (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) ->
  Map k a -> Map k b -> Map k c
mergeWithKey both onlyFirst onlySecond first second = merge first second
  where
    merge Leaf other = onlySecond other
    merge tree Leaf = onlyFirst tree
    merge (Branch _ key x left right) other = case splitLookup key other of
      (low, found, high) -> joinMaybe key (entry key x found) (merge left low) (merge right high)
    entry key x (Just y) = both key x y
    entry key x Nothing = fmap snd (lookupMin (onlyFirst (branch key x Leaf Leaf)))

union :: Ord k => Map k a -> Map k a -> Map k a
union Leaf second = second
union first Leaf = first
union (Branch _ key x left right) second = case split key second of
  (low, high) -> join key x (union left low) (union right high)

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions trees = foldl' union Leaf trees

difference, (\\), intersection :: Ord k => Map k a -> Map k b -> Map k a
difference first second = mergeWithKey (\_ _ _ -> Nothing) id (\_ -> Leaf) first second
first \\ second = difference first second
intersection first second = mergeWithKey (\_ x _ -> Just x) (\_ -> Leaf) (\_ -> Leaf) first second

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint first second = null (intersection first second)

isSubmapOf, isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf part whole = isSubmapOfBy (==) part whole
isProperSubmapOf part whole = isProperSubmapOfBy (==) part whole

isSubmapOfBy, isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy agrees part whole = size part <= size whole && all present (toList part)
  where
    present (key, x) = maybe False (agrees x) (lookup key whole)
isProperSubmapOfBy agrees part whole = size part < size whole && isSubmapOfBy agrees part whole
