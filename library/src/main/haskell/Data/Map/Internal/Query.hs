-- | Searching a map by key.
module Data.Map.Internal.Query
  ( null, lookup, (!), (!?), member, notMember, findWithDefault
  , lookupLT, lookupLE, lookupGT, lookupGE, lookupMin, lookupMax, findMin, findMax
  ) where

import Data.Map.Internal.Tree
import Data.Maybe (fromMaybe, isJust)
import Prelude hiding (lookup, null)

infixl 9 !, !?

null :: Map k a -> Bool
null Leaf = True
null _ = False

lookup :: Ord k => k -> Map k a -> Maybe a
lookup _ Leaf = Nothing
lookup wanted (Branch _ key x left right) = case compare wanted key of
  LT -> lookup wanted left
  EQ -> Just x
  GT -> lookup wanted right

(!) :: Ord k => Map k a -> k -> a
tree ! key = findWithDefault (error "Map.!: given key is not an element in the map") key tree

(!?) :: Ord k => Map k a -> k -> Maybe a
tree !? key = lookup key tree

member :: Ord k => k -> Map k a -> Bool
member key tree = isJust (lookup key tree)

notMember :: Ord k => k -> Map k a -> Bool
notMember key tree = not (member key tree)

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault fallback key tree = fromMaybe fallback (lookup key tree)

lookupLT, lookupLE, lookupGT, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT bound tree = lastWhere (< bound) Nothing tree
lookupLE bound tree = lastWhere (<= bound) Nothing tree
lookupGT bound tree = firstWhere (> bound) Nothing tree
lookupGE bound tree = firstWhere (>= bound) Nothing tree

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin tree = firstWhere (\_ -> True) Nothing tree
lookupMax tree = lastWhere (\_ -> True) Nothing tree

findMin, findMax :: Map k a -> (k, a)
findMin tree = fromMaybe (error "Map.findMin: empty map has no minimal element") (lookupMin tree)
findMax tree = fromMaybe (error "Map.findMax: empty map has no maximal element") (lookupMax tree)

-- | Binary search, for a test that holds on a suffix of the keys.
firstWhere :: (k -> Bool) -> Maybe (k, a) -> Map k a -> Maybe (k, a)
firstWhere _ best Leaf = best
firstWhere holds best (Branch _ key x left right)
  | holds key = firstWhere holds (Just (key, x)) left
  | otherwise = firstWhere holds best right

-- | Binary search, for a test that holds on a prefix of the keys.
lastWhere :: (k -> Bool) -> Maybe (k, a) -> Map k a -> Maybe (k, a)
lastWhere _ best Leaf = best
lastWhere holds best (Branch _ key x left right)
  | holds key = lastWhere holds (Just (key, x)) right
  | otherwise = lastWhere holds best left
