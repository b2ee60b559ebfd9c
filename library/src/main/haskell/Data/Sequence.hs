-- | Finite sequences. Operations that visit every item go through lists.
module Data.Sequence (Seq (Empty, (:<|), (:|>)), module Data.Sequence, module Exports) where

import Data.Array (Array, Ix, elems)
import Data.Foldable (toList)
import qualified Data.List as List
import Data.Maybe (listToMaybe)
import Data.Sequence.Internal as Exports (Seq, fromList)
import Data.Sequence.Internal.Ends as Exports
import Data.Sequence.Internal.Index as Exports
import Data.Tuple (swap)
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt
  , take, unzip, zip, zip3, zipWith, zipWith3
  )

replicate :: Int -> a -> Seq a
replicate count x = cycleTaking count (singleton x)

replicateA, replicateM :: Applicative f => Int -> f a -> f (Seq a)
replicateA count action = sequenceA (replicate count action)
replicateM count action = replicateA count action

-- | Doubles the sequence, so that the copies share their structure.
cycleTaking :: Int -> Seq a -> Seq a
cycleTaking count items
  | count <= length items = take count items
  | null items = error "cycleTaking cannot take a positive number of elements from an empty cycle."
  | otherwise = cycleTaking count (items >< items)

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction count f = fromList [f position | position <- [0 .. count - 1]]

fromArray :: Ix i => Array i a -> Seq a
fromArray table = fromList (elems table)

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN count f seed = fromList (List.take count (iterate f seed))

unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr step seed = fromList (List.unfoldr step seed)

unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldl step seed = reverse (unfoldr (\current -> fmap swap (step current)) seed)

scanl :: (a -> b -> a) -> a -> Seq b -> Seq a
scanl f start items = fromList (List.scanl f start (toList items))

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f end items = fromList (List.scanr f end (toList items))

scanl1, scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 f items = fromList (List.scanl1 f (toList items))
scanr1 f items = fromList (List.scanr1 f (toList items))

takeWhileL, takeWhileR, dropWhileL, dropWhileR, filter :: (a -> Bool) -> Seq a -> Seq a
takeWhileL holds items = fst (spanl holds items)
takeWhileR holds items = fst (spanr holds items)
dropWhileL holds items = snd (spanl holds items)
dropWhileR holds items = snd (spanr holds items)
filter keep items = fromList (List.filter keep (toList items))

spanl, spanr, breakl, breakr, partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl holds items = breakl (\x -> not (holds x)) items
spanr holds items = breakr (\x -> not (holds x)) items
breakl stops items = splitAt (maybe (length items) id (findIndexL stops items)) items
breakr stops items = swap (splitAt (maybe 0 (+ 1) (findIndexR stops items)) items)
partition keep items = case List.partition keep (toList items) of
  (kept, others) -> (fromList kept, fromList others)

sort, unstableSort :: Ord a => Seq a -> Seq a
sort items = sortBy compare items
unstableSort items = sort items

sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy order items = fromList (List.sortBy order (toList items))
unstableSortBy order items = sortBy order items

sortOn, unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn key items = fromList (List.sortOn key (toList items))
unstableSortOn key items = sortOn key items

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexL x items = findIndexL (x ==) items
elemIndexR x items = findIndexR (x ==) items

elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesL x items = findIndicesL (x ==) items
elemIndicesR x items = findIndicesR (x ==) items

findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL matches items = listToMaybe (findIndicesL matches items)
findIndexR matches items = listToMaybe (findIndicesR matches items)

findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesL matches items = List.findIndices matches (toList items)
findIndicesR matches items =
  [length items - 1 - fromEnd | fromEnd <- List.findIndices matches (foldl (flip (:)) [] items)]

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f items = fromList (List.zipWith f [0 ..] (toList items))

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f items = traverse (uncurry f) (mapWithIndex (,) items)

foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f items = foldMap (uncurry f) (mapWithIndex (,) items)

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f start items =
  foldl (\total (position, x) -> f total position x) start (mapWithIndex (,) items)

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f end items =
  foldr (\(position, x) rest -> f position x rest) end (List.zip [0 ..] (toList items))

reverse :: Seq a -> Seq a
reverse items = fromList (List.reverse (toList items))

intersperse :: a -> Seq a -> Seq a
intersperse separator items = fromList (List.intersperse separator (toList items))

zip :: Seq a -> Seq b -> Seq (a, b)
zip as bs = zipWith (,) as bs

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 as bs cs = zipWith3 (,,) as bs cs

zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zip4 as bs cs ds = zipWith4 (,,,) as bs cs ds

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f as bs = fromList (List.zipWith f (toList as) (toList bs))

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f as bs cs = zipWith (\g c -> g c) (zipWith f as bs) cs

zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
zipWith4 f as bs cs ds = zipWith (\g d -> g d) (zipWith3 f as bs cs) ds

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith f items = unzip (fmap f items)
