-- | The Prelude's functions on lists, for lists only.
module GHC.List (module Exports, and, maximum, minimum, notElem, or, product, sum) where

import Data.List as Exports
  ( break, cycle, drop, dropWhile, filter, foldl1', head, init, iterate, last, lookup, map, repeat,
    replicate, reverse, scanl, scanl', scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile,
    uncons, unzip, unzip3, zip, zip3, zipWith, zipWith3, (!!), (++)
  )
import qualified Data.Foldable as Foldable
import Prelude (Bool, Eq, Num, Ord)
import Prelude.List as Exports
  (all, any, concat, concatMap, elem, foldl, foldl', foldl1, foldr, foldr1, length, null)

infix 4 `notElem`

and :: [Bool] -> Bool
and items = Foldable.and items

or :: [Bool] -> Bool
or items = Foldable.or items

notElem :: Eq a => a -> [a] -> Bool
notElem item items = Foldable.notElem item items

maximum :: Ord a => [a] -> a
maximum items = Foldable.maximum items

minimum :: Ord a => [a] -> a
minimum items = Foldable.minimum items

sum :: Num a => [a] -> a
sum items = Foldable.sum items

product :: Num a => [a] -> a
product items = Foldable.product items
