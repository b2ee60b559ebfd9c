{-# LANGUAGE NoImplicitPrelude #-}

-- | Immutable arrays of lazy elements.
module Prelude.Array where

import Prelude
import Prelude.Cells
import Prelude.Foldable (Foldable (..))
import Prelude.Ix
import Prelude.Primitive
import Prelude.Read (readConstructor, readField, readPure, readSkip)
import Prelude.Types (Vector)

infixl 9 !, //

-- | The bounds, the number of elements, and the elements.
data Array i e = Array !i !i !Int !(Vector e)

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits@(low, high) entries =
  Array low high count (replaced count [] (atOffsets limits count entries))
  where
    count = checkedSize limits

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray limits@(low, high) items =
  Array low high count (primVectorFromList (take count (items ++ repeat undefinedElement)))
  where
    count = checkedSize limits

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray combine initial limits@(low, high) entries = Array low high count $
  accumulated combine count (replicate count initial) (atOffsets limits count entries)
  where
    count = checkedSize limits

checkedSize :: Ix i => (i, i) -> Int
checkedSize limits = let count = rangeSize limits in
  if count < 0 then error "Negative range size" else count

-- | Checks the offset too, since a user's instance may give any number.
checkedOffset :: Ix i => (i, i) -> Int -> i -> Int
checkedOffset limits count i = let offset = index limits i in
  if 0 <= offset && offset < count
    then offset
    else error ("Error in array index; " ++ show offset ++ " not in range [0.." ++ show count
      ++ ")")

atOffsets :: Ix i => (i, i) -> Int -> [(i, a)] -> [(Int, a)]
atOffsets limits count entries = [(checkedOffset limits count i, a) | (i, a) <- entries]

(!) :: Ix i => Array i e -> i -> e
Array low high count items ! i = primVectorIndex items (checkedOffset (low, high) count i)

bounds :: Array i e -> (i, i)
bounds (Array low high _ _) = (low, high)

indices :: Ix i => Array i e -> [i]
indices (Array low high _ _) = range (low, high)

elems :: Array i e -> [e]
elems (Array _ _ count items) = [primVectorIndex items offset | offset <- [0 .. count - 1]]

assocs :: Ix i => Array i e -> [(i, e)]
assocs table = [(i, table ! i) | i <- indices table]

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
table@(Array low high count _) // entries =
  Array low high count (replaced count (elems table) (atOffsets (low, high) count entries))

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum combine table@(Array low high count _) entries = Array low high count $
  accumulated combine count (elems table) (atOffsets (low, high) count entries)

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits source table = array limits [(i, table ! source i) | i <- range limits]

-- | An array of the same shape with other elements.
withElements :: Array i a -> [b] -> Array i b
withElements (Array low high count _) items = Array low high count (primVectorFromList items)

instance Functor (Array i) where
  fmap f table = withElements table (map f (elems table))

instance Foldable (Array i) where
  foldr f end table = foldr f end (elems table)
  foldl f start table = foldl f start (elems table)
  foldl' f start table = foldl' f start (elems table)
  toList table = elems table
  null table = length table == 0
  length (Array _ _ count _) = count

instance Ix i => Traversable (Array i) where
  traverse visit table = fmap (listArray (bounds table)) (traverse visit (elems table))

instance (Ix i, Eq e) => Eq (Array i e) where
  a == b = if null a then null b else bounds a == bounds b && elems a == elems b

instance (Ix i, Ord e) => Ord (Array i e) where
  compare a b = compare (assocs a) (assocs b)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec precedence table = showParen (precedence > 9) $
    showString "array " . showsPrec 11 (bounds table) . showChar ' ' . showsPrec 11 (assocs table)

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readsPrec precedence text = readConstructor precedence 10
    (readPure array `readSkip` "array" `readField` 11 `readField` 11) text
