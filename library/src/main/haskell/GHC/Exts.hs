{-# LANGUAGE MagicHash #-}

-- | The operations on unboxed numbers, and a few conveniences.
module GHC.Exts
  ( module GHC.Prim, Int, Word, Float, Double, Char, isTrue#, shiftL#, shiftRL#, iShiftL#,
    iShiftRA#, iShiftRL#, IsString (..), Constraint, Down (..), sortWith, groupWith, the, lazy,
    inline, oneShot, build, augment, coerce, Coercible, Any
  ) where

import Data.Coerce
import Data.Kind
import Data.List (groupBy, sortBy)
import Data.Ord
import Data.String
import GHC.Base
import GHC.Prim

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key items = sortBy (comparing key) items

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key items = groupBy (\a b -> key a == key b) (sortWith key items)

the :: Eq a => [a] -> a
the [] = error "GHC.Exts.the: empty list"
the (a : as) = if all (== a) as then a else error "GHC.Exts.the: non-identical list"

lazy, inline :: a -> a
lazy a = a
inline a = a

oneShot :: (a -> b) -> a -> b
oneShot f = f
