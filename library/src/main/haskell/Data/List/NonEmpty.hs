{-# LANGUAGE StandaloneDeriving #-}

-- | Lists with at least one element.
module Data.List.NonEmpty
  ( NonEmpty (..), map, intersperse, scanl, scanr, scanl1, scanr1, transpose, sortBy, sortWith,
    length, head, tail, last, init, singleton, (<|), cons, uncons, unfoldr, sort, reverse, inits,
    tails, iterate, repeat, cycle, unfold, insert, some1, take, drop, splitAt, takeWhile, dropWhile,
    span, break, filter, partition, group, groupBy, groupWith, groupAllWith, group1, groupBy1,
    groupWith1, groupAllWith1, isPrefixOf, nub, nubBy, (!!), zip, zipWith, unzip, fromList, toList,
    nonEmpty, xor
  ) where

import qualified Data.Foldable as Foldable
import qualified Data.List as List
import Data.Ord (comparing)
import Prelude.Basic
import Prelude.Classes
import Prelude.Foldable (Foldable)
import Prelude.List (allButLast, lastOr)
import Prelude.Monad
import Prelude.Monoid
import Prelude (Bool (..), Int, Maybe (..), Num (..), Ordering, Read, Show)

infixl 9 !!
infixr 5 <|

deriving instance Eq a => Eq (NonEmpty a)

deriving instance Ord a => Ord (NonEmpty a)

deriving instance Show a => Show (NonEmpty a)

deriving instance Read a => Read (NonEmpty a)

-- * Building

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

fromList :: [a] -> NonEmpty a
fromList (x : xs) = x :| xs
fromList [] = outsideDomain "NonEmpty.fromList: empty list"

-- | For lists that cannot be empty.
refill :: [a] -> NonEmpty a
refill list = Foldable.foldr const (error "NonEmpty: empty list") list :| List.drop 1 list

toList :: NonEmpty a -> [a]
toList items = nonEmptyToList items

singleton :: a -> NonEmpty a
singleton x = x :| []

(<|), cons :: a -> NonEmpty a -> NonEmpty a
x <| items = x :| toList items
cons x items = x :| toList items

unfoldr, unfold :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr step seed = case step seed of (x, next) -> x :| maybe [] (toList . unfoldr step) next
unfold step seed = unfoldr step seed

iterate :: (a -> a) -> a -> NonEmpty a
iterate step x = x :| List.iterate step (step x)

repeat :: a -> NonEmpty a
repeat x = x :| List.repeat x

cycle :: NonEmpty a -> NonEmpty a
cycle items = refill (List.cycle (toList items))

some1 :: Alternative f => f a -> f (NonEmpty a)
some1 item = liftA2 (:|) item (many item)

-- * Taking apart

head, last :: NonEmpty a -> a
head (x :| _) = x
last (x :| xs) = lastOr x xs

tail, init :: NonEmpty a -> [a]
tail (_ :| xs) = xs
init (x :| xs) = allButLast x xs

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons ~(x :| xs) = (x, nonEmpty xs)

length :: NonEmpty a -> Int
length (_ :| xs) = 1 + List.length xs

(!!) :: NonEmpty a -> Int -> a
items !! position = toList items List.!! position

take, drop :: Int -> NonEmpty a -> [a]
take count items = List.take count (toList items)
drop count items = List.drop count (toList items)

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt count items = List.splitAt count (toList items)

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile test items = List.takeWhile test (toList items)
dropWhile test items = List.dropWhile test (toList items)
filter test items = List.filter test (toList items)

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span test items = List.span test (toList items)
break test items = List.break test (toList items)
partition test items = List.partition test (toList items)

inits, tails :: Foldable f => f a -> NonEmpty [a]
inits items = refill (List.inits (Foldable.toList items))
tails items = refill (List.tails (Foldable.toList items))

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf prefix items = List.isPrefixOf prefix (toList items)

xor :: NonEmpty Bool -> Bool
xor (x :| xs) = List.foldr (/=) x xs

-- * Transforming

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map f items = fmap f items

reverse :: NonEmpty a -> NonEmpty a
reverse items = refill (List.reverse (toList items))

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse separator items = refill (List.intersperse separator (toList items))

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose rows = map refill (refill (List.transpose (toList (map toList rows))))

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl f start items = refill (List.scanl f start (Foldable.toList items))

scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr f end items = refill (List.scanr f end (Foldable.toList items))

scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 f items = refill (List.scanl1 f (toList items))
scanr1 f items = refill (List.scanr1 f (toList items))

nub :: Eq a => NonEmpty a -> NonEmpty a
nub items = nubBy (==) items

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same items = refill (List.nubBy same (toList items))

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip as bs = zipWith (,) as bs

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f ~(a :| as) ~(b :| bs) = f a b :| List.zipWith f as bs

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

-- * Sorting and grouping

sort :: Ord a => NonEmpty a -> NonEmpty a
sort items = sortBy compare items

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order items = refill (List.sortBy order (toList items))

sortWith :: Ord o => (a -> o) -> NonEmpty a -> NonEmpty a
sortWith key items = sortBy (comparing key) items

insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert new items = refill (List.insert new (Foldable.toList items))

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group items = groupBy (==) items

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same items = List.map refill (List.groupBy same (Foldable.toList items))

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key items = groupBy (\a b -> key a == key b) items

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key items = groupWith key (List.sortBy (comparing key) items)

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 items = refill (group items)

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 same items = refill (groupBy same items)

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key items = refill (groupWith key items)

groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 key items = refill (groupAllWith key (toList items))
