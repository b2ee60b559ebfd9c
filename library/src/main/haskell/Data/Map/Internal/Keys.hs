-- | Operations on the keys of a map as a whole.
module Data.Map.Internal.Keys where

import Data.Map.Internal.Combine (difference, intersection)
import Data.Map.Internal.Fold (keys, toList)
import Data.Map.Internal.Query ((!?))
import Data.Map.Internal.Transform (mapMaybe, mapWithKey)
import Data.Map.Internal.Tree
import Data.Map.Internal.Update (fromList, fromListWith)
import Data.Set.Internal (Set (..))

keysSet :: Map k a -> Set k
keysSet tree = Set (fmap (\_ -> ()) tree)

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f (Set members) = mapWithKey (\key _ -> f key) members

restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys tree (Set members) = intersection tree members
withoutKeys tree (Set members) = difference tree members

mapKeys :: Ord k2 => (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeys f tree = fromList [(f key, x) | (key, x) <- toList tree]

mapKeysWith :: Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysWith combine f tree = fromListWith combine [(f key, x) | (key, x) <- toList tree]

mapKeysMonotonic :: (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysMonotonic _ Leaf = Leaf
mapKeysMonotonic f (Branch count key x left right) =
  Branch count (f key) x (mapKeysMonotonic f left) (mapKeysMonotonic f right)

compose :: Ord b => Map b c -> Map a b -> Map a c
compose outer inner = mapMaybe (outer !?) inner

valid :: Ord k => Map k a -> Bool
valid tree = isBalanced tree && and (zipWith (<) (keys tree) (drop 1 (keys tree)))
