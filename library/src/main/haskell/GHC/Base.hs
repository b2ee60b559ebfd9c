{-# LANGUAGE MagicHash, RankNTypes #-}

-- | Basic classes and functions, and the operations on unboxed numbers.
module GHC.Base
  ( module GHC.Prim, Bool (..), Char, Int, Word, Float, Double, Ordering (..), Maybe (..), String,
    IO, NonEmpty (..), Eq (..), Ord (..), Semigroup (..), Monoid (..), Functor (..),
    Applicative (..), Monad (..), Alternative (..), MonadPlus (..), (&&), (||), not, otherwise, id,
    const, (.), flip, ($), ($!), until, asTypeOf, error, errorWithoutStackTrace, undefined, map,
    foldr, (++), (=<<), (<**>), liftA, liftA3, liftM, liftM2, ap, join, when, ord, unsafeChr,
    eqString, maxInt, minInt, quotInt, remInt, divInt, modInt, isTrue#, shiftL#, shiftRL#, iShiftL#,
    iShiftRA#, iShiftRL#, build, augment, Any
  ) where

import Control.Applicative
import Control.Monad
import GHC.Prim
import Prelude hiding (foldr)
import Prelude.Bits
import Prelude.Char (ord)
import Prelude.List (foldr)
import Prelude.Monoid
import Prelude.Primitive
import Prelude.Types (Any)

unsafeChr :: Int -> Char
unsafeChr n = primIntToChar n

eqString :: String -> String -> Bool
eqString a b = a == b

maxInt, minInt :: Int
maxInt = maxBound
minInt = minBound

quotInt, remInt, divInt, modInt :: Int -> Int -> Int
quotInt a b = quot a b
remInt a b = rem a b
divInt a b = div a b
modInt a b = mod a b

isTrue# :: Int# -> Bool
isTrue# n = I# n == 1

shiftL#, shiftRL# :: Word# -> Int# -> Word#
shiftL# a places = uncheckedShiftL# a places
shiftRL# a places = uncheckedShiftRL# a places

iShiftL#, iShiftRA#, iShiftRL# :: Int# -> Int# -> Int#
iShiftL# a places = uncheckedIShiftL# a places
iShiftRA# a places = uncheckedIShiftRA# a places
iShiftRL# a places = case logicalShiftRight (I# a) (I# places) of I# shifted -> shifted

build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build produce = produce (:) []

augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment produce rest = produce (:) rest
