{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE FlexibleInstances #-}
{-# LANGUAGE MultiParamTypeClasses #-}
{-# LANGUAGE NoImplicitPrelude #-}

-- | Immutable arrays of any kind. Unboxed ones are ordinary arrays whose elements are evaluated.
module Prelude.IArray where

import Prelude
import Prelude.Array (Array (..), atOffsets, checkedOffset, checkedSize)
import qualified Prelude.Array as Array
import Prelude.Cells
import Prelude.Ix
import Prelude.Primitive
import Prelude.Unboxed

infixl 9 !, //

-- | Elements are addressed by their offsets here.
class IArray a e where
  bounds :: Ix i => a i e -> (i, i)
  numElements :: Ix i => a i e -> Int
  unsafeArray :: Ix i => (i, i) -> [(Int, e)] -> a i e
  unsafeAt :: Ix i => a i e -> Int -> e
  unsafeReplace :: Ix i => a i e -> [(Int, e)] -> a i e
  unsafeAccum :: Ix i => (e -> e' -> e) -> a i e -> [(Int, e')] -> a i e
  unsafeAccumArray :: Ix i => (e -> e' -> e) -> e -> (i, i) -> [(Int, e')] -> a i e
  unsafeReplace table changes = unsafeArray (bounds table) (zip [0 ..] (elems table) ++ changes)
  unsafeAccum combine table changes =
    accumulatedArray combine (bounds table) (elems table) changes
  unsafeAccumArray combine initial limits changes =
    accumulatedArray combine limits (replicate (checkedSize limits) initial) changes

accumulatedArray :: (IArray a e, Ix i) => (e -> e' -> e) -> (i, i) -> [e] -> [(Int, e')] -> a i e
accumulatedArray combine limits initial changes =
  unsafeArray limits [(offset, primVectorIndex items offset) | offset <- [0 .. count - 1]]
  where
    count = checkedSize limits
    items = accumulated combine count initial changes

instance IArray Array e where
  bounds table = Array.bounds table
  numElements (Array _ _ count _) = count
  unsafeArray limits@(low, high) entries =
    let count = checkedSize limits in Array low high count (replaced count [] entries)
  unsafeAt (Array _ _ _ items) offset = primVectorIndex items offset

newtype UArray i e = UArray (Array i e)

instance Unboxed e => IArray UArray e where
  bounds (UArray table) = Array.bounds table
  numElements (UArray (Array _ _ count _)) = count
  unsafeArray limits@(low, high) entries =
    UArray (Array low high count (replaced count (replicate count blank) (evaluated entries)))
    where
      count = checkedSize limits
      evaluated items = [entry | entry@(_, e) <- items, e `seq` True]
  unsafeAt (UArray (Array _ _ _ items)) offset = primVectorIndex items offset

instance (Ix i, Eq e, IArray UArray e) => Eq (UArray i e) where
  UArray a == UArray b = a == b

instance (Ix i, Ord e, IArray UArray e) => Ord (UArray i e) where
  compare (UArray a) (UArray b) = compare a b

instance (Ix i, Show i, Show e, IArray UArray e) => Show (UArray i e) where
  showsPrec precedence (UArray table) = showsPrec precedence table

array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array limits entries = unsafeArray limits (atOffsets limits (checkedSize limits) entries)

listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
listArray limits items = unsafeArray limits (zip [0 .. checkedSize limits - 1] items)

accumArray :: (IArray a e, Ix i) => (e -> e' -> e) -> e -> (i, i) -> [(i, e')] -> a i e
accumArray combine initial limits entries =
  unsafeAccumArray combine initial limits (atOffsets limits (checkedSize limits) entries)

(!) :: (IArray a e, Ix i) => a i e -> i -> e
table ! i = unsafeAt table (checkedOffset (bounds table) (numElements table) i)

indices :: (IArray a e, Ix i) => a i e -> [i]
indices table = range (bounds table)

elems :: (IArray a e, Ix i) => a i e -> [e]
elems table = [unsafeAt table offset | offset <- [0 .. numElements table - 1]]

assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs table = [(i, table ! i) | i <- indices table]

(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
table // entries = unsafeReplace table (atOffsets (bounds table) (numElements table) entries)

accum :: (IArray a e, Ix i) => (e -> e' -> e) -> a i e -> [(i, e')] -> a i e
accum combine table entries =
  unsafeAccum combine table (atOffsets (bounds table) (numElements table) entries)

amap :: (IArray a e', IArray a e, Ix i) => (e' -> e) -> a i e' -> a i e
amap f table = listArray (bounds table) (map f (elems table))

ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap limits source table = array limits [(i, table ! source i) | i <- range limits]
