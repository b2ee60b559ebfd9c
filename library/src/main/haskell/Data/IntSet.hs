-- | Finite sets of integers.
module Data.IntSet (module Data.IntSet, IntSet, Key) where

import Data.Bifunctor (bimap)
import qualified Data.Foldable as Foldable
import Data.IntMap.Internal (IntSet (..), Key)
import qualified Data.Set as Set
import Prelude hiding (filter, foldl, foldr, map, null)

infixl 9 \\

empty :: IntSet
empty = IntSet Set.empty

singleton :: Key -> IntSet
singleton key = IntSet (Set.singleton key)

fromList, fromAscList, fromDistinctAscList :: [Key] -> IntSet
fromList members = IntSet (Set.fromList members)
fromAscList members = IntSet (Set.fromAscList members)
fromDistinctAscList members = IntSet (Set.fromDistinctAscList members)

insert, delete :: Key -> IntSet -> IntSet
insert key (IntSet set) = IntSet (Set.insert key set)
delete key (IntSet set) = IntSet (Set.delete key set)

alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
alterF f key (IntSet set) = fmap IntSet (Set.alterF f key set)

null :: IntSet -> Bool
null (IntSet set) = Set.null set

size :: IntSet -> Int
size (IntSet set) = Set.size set

member, notMember :: Key -> IntSet -> Bool
member key (IntSet set) = Set.member key set
notMember key (IntSet set) = Set.notMember key set

lookupLT, lookupLE, lookupGT, lookupGE :: Key -> IntSet -> Maybe Key
lookupLT bound (IntSet set) = Set.lookupLT bound set
lookupLE bound (IntSet set) = Set.lookupLE bound set
lookupGT bound (IntSet set) = Set.lookupGT bound set
lookupGE bound (IntSet set) = Set.lookupGE bound set

isSubsetOf, isProperSubsetOf, disjoint :: IntSet -> IntSet -> Bool
isSubsetOf (IntSet part) (IntSet whole) = Set.isSubsetOf part whole
isProperSubsetOf (IntSet part) (IntSet whole) = Set.isProperSubsetOf part whole
disjoint (IntSet first) (IntSet second) = Set.disjoint first second

union, difference, (\\), intersection :: IntSet -> IntSet -> IntSet
union (IntSet first) (IntSet second) = IntSet (Set.union first second)
difference (IntSet first) (IntSet second) = IntSet (Set.difference first second)
first \\ second = difference first second
intersection (IntSet first) (IntSet second) = IntSet (Set.intersection first second)

unions :: Foldable f => f IntSet -> IntSet
unions sets = Foldable.foldl' union empty sets

filter :: (Key -> Bool) -> IntSet -> IntSet
filter keep (IntSet set) = IntSet (Set.filter keep set)

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition keep (IntSet set) = bimap IntSet IntSet (Set.partition keep set)

split :: Key -> IntSet -> (IntSet, IntSet)
split pivot (IntSet set) = bimap IntSet IntSet (Set.split pivot set)

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember pivot (IntSet set) = case Set.splitMember pivot set of
  (low, found, high) -> (IntSet low, found, IntSet high)

splitRoot :: IntSet -> [IntSet]
splitRoot (IntSet set) = fmap IntSet (Set.splitRoot set)

map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
map f (IntSet set) = IntSet (Set.map f set)
mapMonotonic f (IntSet set) = IntSet (Set.mapMonotonic f set)

fold, foldr, foldr' :: (Key -> b -> b) -> b -> IntSet -> b
fold f end (IntSet set) = Set.fold f end set
foldr f end (IntSet set) = Set.foldr f end set
foldr' f end (IntSet set) = Set.foldr' f end set

foldl, foldl' :: (a -> Key -> a) -> a -> IntSet -> a
foldl f start (IntSet set) = Set.foldl f start set
foldl' f start (IntSet set) = Set.foldl' f start set

findMin, findMax :: IntSet -> Key
findMin (IntSet set) = Set.findMin set
findMax (IntSet set) = Set.findMax set

deleteMin, deleteMax :: IntSet -> IntSet
deleteMin (IntSet set) = IntSet (Set.deleteMin set)
deleteMax (IntSet set) = IntSet (Set.deleteMax set)

deleteFindMin, deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMin (IntSet set) = fmap IntSet (Set.deleteFindMin set)
deleteFindMax (IntSet set) = fmap IntSet (Set.deleteFindMax set)

minView, maxView :: IntSet -> Maybe (Key, IntSet)
minView (IntSet set) = fmap (fmap IntSet) (Set.minView set)
maxView (IntSet set) = fmap (fmap IntSet) (Set.maxView set)

toList, elems, toAscList, toDescList :: IntSet -> [Key]
toList (IntSet set) = Set.toList set
elems (IntSet set) = Set.elems set
toAscList (IntSet set) = Set.toAscList set
toDescList (IntSet set) = Set.toDescList set

showTree :: IntSet -> String
showTree (IntSet items) = Set.showTree items

showTreeWith :: Bool -> Bool -> IntSet -> String
showTreeWith _ _ items = showTree items
