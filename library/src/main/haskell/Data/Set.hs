-- | Finite sets of ordered values.
module Data.Set (module Data.Set, Set, fromList) where

import qualified Data.Foldable as Foldable
import qualified Data.List as List
import qualified Data.Map.Lazy as Map
import Data.Maybe (fromMaybe, isJust)
import Data.Set.Internal
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)

infixl 9 \\

empty :: Set a
empty = Set Map.empty

singleton :: a -> Set a
singleton x = Set (Map.singleton x ())

fromAscList, fromDescList :: Eq a => [a] -> Set a
fromAscList members = fromDistinctAscList [x | x : _ <- List.group members]
fromDescList members = fromDistinctDescList [x | x : _ <- List.group members]

fromDistinctAscList, fromDistinctDescList :: [a] -> Set a
fromDistinctAscList members = Set (Map.fromDistinctAscList [(x, ()) | x <- members])
fromDistinctDescList members = fromDistinctAscList (reverse members)

insert, delete :: Ord a => a -> Set a -> Set a
insert x (Set tree) = Set (Map.insert x () tree)
delete x (Set tree) = Set (Map.delete x tree)

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF f x set = fmap store (f present)
  where
    present = member x set
    store wanted
      | wanted == present = set
      | wanted = insert x set
      | otherwise = delete x set

null :: Set a -> Bool
null (Set tree) = Map.null tree

size :: Set a -> Int
size (Set tree) = Map.size tree

member, notMember :: Ord a => a -> Set a -> Bool
member x (Set tree) = Map.member x tree
notMember x (Set tree) = Map.notMember x tree

lookupLT, lookupLE, lookupGT, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT bound (Set tree) = fmap fst (Map.lookupLT bound tree)
lookupLE bound (Set tree) = fmap fst (Map.lookupLE bound tree)
lookupGT bound (Set tree) = fmap fst (Map.lookupGT bound tree)
lookupGE bound (Set tree) = fmap fst (Map.lookupGE bound tree)

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf (Set part) (Set whole) = Map.isSubmapOf part whole
isProperSubsetOf (Set part) (Set whole) = Map.isProperSubmapOf part whole
disjoint (Set first) (Set second) = Map.disjoint first second

union, difference, (\\), intersection :: Ord a => Set a -> Set a -> Set a
union (Set first) (Set second) = Set (Map.union first second)
difference (Set first) (Set second) = Set (Map.difference first second)
first \\ second = difference first second
intersection (Set first) (Set second) = Set (Map.intersection first second)

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions sets = Foldable.foldl' union empty sets

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct first second = fromDistinctAscList [(x, y) | x <- toList first, y <- toList second]

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion first second =
  fromDistinctAscList (fmap Left (toList first) ++ fmap Right (toList second))

powerSet :: Set a -> Set (Set a)
powerSet set = fromDistinctAscList (fmap fromDistinctAscList ([] : foldr extend [] set))
  where
    -- Keeps the non-empty subsets in lexicographic order.
    extend least subsets = fmap (least :) ([] : subsets) ++ subsets

filter, takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
filter keep (Set tree) = Set (Map.filterWithKey (\x _ -> keep x) tree)
takeWhileAntitone holds (Set tree) = Set (Map.takeWhileAntitone holds tree)
dropWhileAntitone holds (Set tree) = Set (Map.dropWhileAntitone holds tree)

partition, spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
partition keep (Set tree) = case Map.partitionWithKey (\x _ -> keep x) tree of
  (kept, others) -> (Set kept, Set others)
spanAntitone holds (Set tree) = case Map.spanAntitone holds tree of
  (low, high) -> (Set low, Set high)

split :: Ord a => a -> Set a -> (Set a, Set a)
split pivot set = case splitMember pivot set of (low, _, high) -> (low, high)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember pivot (Set tree) = case Map.splitLookup pivot tree of
  (low, found, high) -> (Set low, isJust found, Set high)

splitRoot :: Set a -> [Set a]
splitRoot (Set tree) = fmap Set (Map.splitRoot tree)

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x (Set tree) = Map.lookupIndex x tree

findIndex :: Ord a => a -> Set a -> Int
findIndex x set = fromMaybe (error "Set.findIndex: element is not in the set") (lookupIndex x set)

elemAt :: Int -> Set a -> a
elemAt position (Set tree) = fst (Map.elemAt position tree)

deleteAt, take, drop :: Int -> Set a -> Set a
deleteAt position (Set tree) = Set (Map.deleteAt position tree)
take count (Set tree) = Set (Map.take count tree)
drop count (Set tree) = Set (Map.drop count tree)

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt count set = (take count set, drop count set)

map :: Ord b => (a -> b) -> Set a -> Set b
map f set = fromList [f x | x <- toList set]

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic f (Set tree) = Set (Map.mapKeysMonotonic f tree)

fold, foldr, foldr' :: (a -> b -> b) -> b -> Set a -> b
fold f end set = foldr f end set
foldr f end (Set tree) = Map.foldrWithKey (\x _ rest -> f x rest) end tree
foldr' f end (Set tree) = Map.foldrWithKey' (\x _ rest -> f x rest) end tree

foldl, foldl' :: (a -> b -> a) -> a -> Set b -> a
foldl f start set = Foldable.foldl f start set
foldl' f start set = Foldable.foldl' f start set

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin (Set tree) = fmap fst (Map.lookupMin tree)
lookupMax (Set tree) = fmap fst (Map.lookupMax tree)

findMin, findMax :: Set a -> a
findMin set = fromMaybe (error "Set.findMin: empty set has no minimal element") (lookupMin set)
findMax set = fromMaybe (error "Set.findMax: empty set has no maximal element") (lookupMax set)

deleteMin, deleteMax :: Set a -> Set a
deleteMin (Set tree) = Set (Map.deleteMin tree)
deleteMax (Set tree) = Set (Map.deleteMax tree)

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin set = (findMin set, deleteMin set)
deleteFindMax set = (findMax set, deleteMax set)

minView, maxView :: Set a -> Maybe (a, Set a)
minView (Set tree) = fmap (\((x, _), rest) -> (x, Set rest)) (Map.minViewWithKey tree)
maxView (Set tree) = fmap (\((x, _), rest) -> (x, Set rest)) (Map.maxViewWithKey tree)

toList, elems, toAscList, toDescList :: Set a -> [a]
toList (Set tree) = Map.keys tree
elems set = toList set
toAscList set = toList set
toDescList set = foldl (\rest x -> x : rest) [] set

valid :: Ord a => Set a -> Bool
valid (Set tree) = Map.valid tree

-- | One item on each line; the tree's shape is not drawn.
showTree :: Show a => Set a -> String
showTree items = unlines (List.map show (toList items))

showTreeWith :: Show a => Bool -> Bool -> Set a -> String
showTreeWith _ _ items = showTree items
