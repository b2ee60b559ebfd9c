-- | The functions that store no new value, and so serve lazy and strict integer maps alike.
module Data.IntMap.Internal.Shared (module Data.IntMap.Internal.Shared, IntMap, Key) where

import Data.Bifunctor (bimap)
import qualified Data.Foldable as Foldable
import Data.IntMap.Internal
import qualified Data.Map.Lazy as Map
import Prelude hiding (filter, foldl, foldr, lookup, null)

infixl 9 !?, \\

empty :: IntMap a
empty = IntMap Map.empty

null :: IntMap a -> Bool
null (IntMap tree) = Map.null tree

size :: IntMap a -> Int
size (IntMap tree) = Map.size tree

lookup :: Key -> IntMap a -> Maybe a
lookup key (IntMap tree) = Map.lookup key tree

(!) :: IntMap a -> Key -> a
tree ! key = findWithDefault (error complaint) key tree
  where
    complaint = "IntMap.!: key " ++ show key ++ " is not an element of the map"

(!?) :: IntMap a -> Key -> Maybe a
tree !? key = lookup key tree

member, notMember :: Key -> IntMap a -> Bool
member key (IntMap tree) = Map.member key tree
notMember key (IntMap tree) = Map.notMember key tree

findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault fallback key (IntMap tree) = Map.findWithDefault fallback key tree

lookupLT, lookupLE, lookupGT, lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupLT bound (IntMap tree) = Map.lookupLT bound tree
lookupLE bound (IntMap tree) = Map.lookupLE bound tree
lookupGT bound (IntMap tree) = Map.lookupGT bound tree
lookupGE bound (IntMap tree) = Map.lookupGE bound tree

lookupMin, lookupMax :: IntMap a -> Maybe (Key, a)
lookupMin (IntMap tree) = Map.lookupMin tree
lookupMax (IntMap tree) = Map.lookupMax tree

findMin, findMax :: IntMap a -> (Key, a)
findMin (IntMap tree) = Map.findMin tree
findMax (IntMap tree) = Map.findMax tree

delete :: Key -> IntMap a -> IntMap a
delete key (IntMap tree) = IntMap (Map.delete key tree)

deleteMin, deleteMax :: IntMap a -> IntMap a
deleteMin (IntMap tree) = IntMap (Map.deleteMin tree)
deleteMax (IntMap tree) = IntMap (Map.deleteMax tree)

deleteFindMin, deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
deleteFindMin (IntMap tree) = fmap IntMap (Map.deleteFindMin tree)
deleteFindMax (IntMap tree) = fmap IntMap (Map.deleteFindMax tree)

minView, maxView :: IntMap a -> Maybe (a, IntMap a)
minView (IntMap tree) = fmap (fmap IntMap) (Map.minView tree)
maxView (IntMap tree) = fmap (fmap IntMap) (Map.maxView tree)

minViewWithKey, maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
minViewWithKey (IntMap tree) = fmap (fmap IntMap) (Map.minViewWithKey tree)
maxViewWithKey (IntMap tree) = fmap (fmap IntMap) (Map.maxViewWithKey tree)

union :: IntMap a -> IntMap a -> IntMap a
union (IntMap first) (IntMap second) = IntMap (Map.union first second)

unions :: Foldable f => f (IntMap a) -> IntMap a
unions trees = Foldable.foldl' union empty trees

difference, (\\), intersection :: IntMap a -> IntMap b -> IntMap a
difference (IntMap first) (IntMap second) = IntMap (Map.difference first second)
first \\ second = difference first second
intersection (IntMap first) (IntMap second) = IntMap (Map.intersection first second)

disjoint :: IntMap a -> IntMap b -> Bool
disjoint (IntMap first) (IntMap second) = Map.disjoint first second

compose :: IntMap c -> IntMap Key -> IntMap c
compose (IntMap first) (IntMap second) = IntMap (Map.compose first second)

isSubmapOf, isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf (IntMap part) (IntMap whole) = Map.isSubmapOf part whole
isProperSubmapOf (IntMap part) (IntMap whole) = Map.isProperSubmapOf part whole

isSubmapOfBy, isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy agrees (IntMap part) (IntMap whole) = Map.isSubmapOfBy agrees part whole
isProperSubmapOfBy agrees (IntMap part) (IntMap whole) = Map.isProperSubmapOfBy agrees part whole

keysSet :: IntMap a -> IntSet
keysSet (IntMap tree) = IntSet (Map.keysSet tree)

restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys (IntMap tree) (IntSet members) = IntMap (Map.restrictKeys tree members)
withoutKeys (IntMap tree) (IntSet members) = IntMap (Map.withoutKeys tree members)

mapKeys, mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys f (IntMap tree) = IntMap (Map.mapKeys f tree)
mapKeysMonotonic f (IntMap tree) = IntMap (Map.mapKeysMonotonic f tree)

filter :: (a -> Bool) -> IntMap a -> IntMap a
filter keep (IntMap tree) = IntMap (Map.filter keep tree)

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey keep (IntMap tree) = IntMap (Map.filterWithKey keep tree)

partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition keep (IntMap tree) = bimap IntMap IntMap (Map.partition keep tree)

partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey keep (IntMap tree) = bimap IntMap IntMap (Map.partitionWithKey keep tree)

split :: Key -> IntMap a -> (IntMap a, IntMap a)
split pivot (IntMap tree) = bimap IntMap IntMap (Map.split pivot tree)

splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup pivot (IntMap tree) = case Map.splitLookup pivot tree of
  (low, found, high) -> (IntMap low, found, IntMap high)

splitRoot :: IntMap a -> [IntMap a]
splitRoot (IntMap tree) = fmap IntMap (Map.splitRoot tree)

foldr, foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr f end (IntMap tree) = Map.foldr f end tree
foldr' f end (IntMap tree) = Map.foldr' f end tree

foldl, foldl' :: (a -> b -> a) -> a -> IntMap b -> a
foldl f start (IntMap tree) = Map.foldl f start tree
foldl' f start (IntMap tree) = Map.foldl' f start tree

foldrWithKey, foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey f end (IntMap tree) = Map.foldrWithKey f end tree
foldrWithKey' f end (IntMap tree) = Map.foldrWithKey' f end tree

foldlWithKey, foldlWithKey' :: (a -> Key -> b -> a) -> a -> IntMap b -> a
foldlWithKey f start (IntMap tree) = Map.foldlWithKey f start tree
foldlWithKey' f start (IntMap tree) = Map.foldlWithKey' f start tree

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey f (IntMap tree) = Map.foldMapWithKey f tree

elems :: IntMap a -> [a]
elems (IntMap tree) = Map.elems tree

keys :: IntMap a -> [Key]
keys (IntMap tree) = Map.keys tree

toList, assocs, toAscList, toDescList :: IntMap a -> [(Key, a)]
toList (IntMap tree) = Map.toList tree
assocs (IntMap tree) = Map.assocs tree
toAscList (IntMap tree) = Map.toAscList tree
toDescList (IntMap tree) = Map.toDescList tree
