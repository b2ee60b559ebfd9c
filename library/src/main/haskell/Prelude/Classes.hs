{-# LANGUAGE NoImplicitPrelude #-}

-- | Equality and order.
--
-- Throughout the library, a default or an instance calls the same methods of other instances as
-- its counterpart in GHC does, since that decides which of a user's methods are reachable.
module Prelude.Classes where

import Prelude.Basic
import Prelude.Primitive
import Prelude.Types

infix 4 ==, /=, <, <=, >, >=

class Eq a where
  (==), (/=) :: a -> a -> Bool
  a == b = not (a /= b)
  a /= b = not (a == b)

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare a b = if a == b then EQ else if a <= b then LT else GT
  a < b = case compare a b of { LT -> True; _ -> False }
  a <= b = case compare a b of { GT -> False; _ -> True }
  a > b = case compare a b of { GT -> True; _ -> False }
  a >= b = case compare a b of { LT -> False; _ -> True }
  max a b = if a <= b then b else a
  min a b = if a <= b then a else b

-- | The first ordering, unless it is a tie.
thenCompare :: Ordering -> Ordering -> Ordering
thenCompare EQ next = next
thenCompare decided _ = decided

-- | Whether the ordering says "less"; a tie is broken by the second argument.
thenLess :: Ordering -> Bool -> Bool
thenLess LT _ = True
thenLess EQ next = next
thenLess GT _ = False

instance Eq Int where
  a == b = primIntEqual a b
  a /= b = not (primIntEqual a b)

instance Ord Int where
  compare a b = if primIntLess a b then LT else if primIntEqual a b then EQ else GT
  a < b = primIntLess a b
  a <= b = primIntLessEqual a b
  a > b = primIntLess b a
  a >= b = primIntLessEqual b a

instance Eq Integer where
  a == b = primIntegerEqual a b
  a /= b = not (primIntegerEqual a b)

instance Ord Integer where
  compare a b = if primIntegerLess a b then LT else if primIntegerEqual a b then EQ else GT
  a < b = primIntegerLess a b
  a <= b = primIntegerLessEqual a b
  a > b = primIntegerLess b a
  a >= b = primIntegerLessEqual b a

instance Eq Double where
  a == b = primDoubleEqual a b
  a /= b = not (primDoubleEqual a b)

instance Ord Double where
  compare a b = if primDoubleLess a b then LT else if primDoubleEqual a b then EQ else GT
  a < b = primDoubleLess a b
  a <= b = primDoubleLessEqual a b
  a > b = primDoubleLess b a
  a >= b = primDoubleLessEqual b a

instance Eq Float where
  a == b = primDoubleEqual (primFloatToDouble a) (primFloatToDouble b)
  a /= b = not (a == b)

instance Ord Float where
  compare a b = compare (primFloatToDouble a) (primFloatToDouble b)
  a < b = primDoubleLess (primFloatToDouble a) (primFloatToDouble b)
  a <= b = primDoubleLessEqual (primFloatToDouble a) (primFloatToDouble b)
  a > b = b < a
  a >= b = b <= a

instance Eq Char where
  a == b = primCharEqual a b
  a /= b = not (primCharEqual a b)

instance Ord Char where
  compare a b = compare (primCharToInt a) (primCharToInt b)
  a < b = primIntLess (primCharToInt a) (primCharToInt b)
  a <= b = primIntLessEqual (primCharToInt a) (primCharToInt b)
  a > b = primIntLess (primCharToInt b) (primCharToInt a)
  a >= b = primIntLessEqual (primCharToInt b) (primCharToInt a)

boolTag :: Bool -> Int
boolTag b = if b then 1 else 0

instance Eq Bool where
  a == b = if a then b else not b

instance Ord Bool where
  compare a b = compare (boolTag a) (boolTag b)

orderingTag :: Ordering -> Int
orderingTag LT = 0
orderingTag EQ = 1
orderingTag GT = 2

instance Eq Ordering where
  a == b = primIntEqual (orderingTag a) (orderingTag b)

instance Ord Ordering where
  compare a b = compare (orderingTag a) (orderingTag b)

instance Eq a => Eq [a] where
  [] == [] = True
  (a : as) == (b : bs) = if a == b then as == bs else False
  _ == _ = False

instance Ord a => Ord [a] where
  compare [] [] = EQ
  compare [] _ = LT
  compare _ [] = GT
  compare (a : as) (b : bs) = case compare a b of
    EQ -> compare as bs
    decided -> decided

instance Eq a => Eq (Maybe a) where
  Nothing == Nothing = True
  Just a == Just b = a == b
  _ == _ = False

instance Ord a => Ord (Maybe a) where
  compare Nothing Nothing = EQ
  compare Nothing (Just _) = LT
  compare (Just _) Nothing = GT
  compare (Just a) (Just b) = compare a b
  Nothing < Just _ = True
  Just a < Just b = a < b
  _ < _ = False
  a <= b = not (b < a)
  a > b = b < a
  a >= b = not (a < b)

instance (Eq a, Eq b) => Eq (Either a b) where
  Left a == Left b = a == b
  Right a == Right b = a == b
  _ == _ = False

instance (Ord a, Ord b) => Ord (Either a b) where
  compare (Left a) (Left b) = compare a b
  compare (Left _) (Right _) = LT
  compare (Right _) (Left _) = GT
  compare (Right a) (Right b) = compare a b
  Left a < Left b = a < b
  Left _ < Right _ = True
  Right _ < Left _ = False
  Right a < Right b = a < b
  a <= b = not (b < a)
  a > b = b < a
  a >= b = not (a < b)

instance Eq () where
  () == () = True

instance Ord () where
  compare () () = EQ

instance (Eq a, Eq b) => Eq (a, b) where
  (a, b) == (a', b') = a == a' && b == b'

instance (Ord a, Ord b) => Ord (a, b) where
  compare (a, b) (a', b') = thenCompare (compare a a') (compare b b')
  (a, b) < (a', b') = thenLess (compare a a') (b < b')
  a <= b = not (b < a)
  a > b = b < a
  a >= b = not (a < b)

instance (Eq a, Eq b, Eq c) => Eq (a, b, c) where
  (a, b, c) == (a', b', c') = a == a' && b == b' && c == c'

instance (Ord a, Ord b, Ord c) => Ord (a, b, c) where
  compare (a, b, c) (a', b', c') =
    thenCompare (compare a a') (thenCompare (compare b b') (compare c c'))
  (a, b, c) < (a', b', c') = thenLess (compare a a') (thenLess (compare b b') (c < c'))
  a <= b = not (b < a)
  a > b = b < a
  a >= b = not (a < b)

instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d) where
  (a, b, c, d) == (a', b', c', d') = a == a' && b == b' && c == c' && d == d'

instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d) where
  compare (a, b, c, d) (a', b', c', d') =
    thenCompare (compare a a') (compare (b, c, d) (b', c', d'))
  (a, b, c, d) < (a', b', c', d') = thenLess (compare a a') ((b, c, d) < (b', c', d'))
  a <= b = not (b < a)
  a > b = b < a
  a >= b = not (a < b)

instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e) where
  (a, b, c, d, e) == (a', b', c', d', e') = a == a' && b == b' && c == c' && d == d' && e == e'

instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e) where
  compare (a, b, c, d, e) (a', b', c', d', e') =
    thenCompare (compare a a') (compare (b, c, d, e) (b', c', d', e'))
  (a, b, c, d, e) < (a', b', c', d', e') = thenLess (compare a a') ((b, c, d, e) < (b', c', d', e'))
  a <= b = not (b < a)
  a > b = b < a
  a >= b = not (a < b)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f) where
  (a, b, c, d, e, f) == (a', b', c', d', e', f') =
    a == a' && b == b' && c == c' && d == d' && e == e' && f == f'

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f) where
  compare (a, b, c, d, e, f) (a', b', c', d', e', f') =
    thenCompare (compare a a') (compare (b, c, d, e, f) (b', c', d', e', f'))
  (a, b, c, d, e, f) < (a', b', c', d', e', f') =
    thenLess (compare a a') ((b, c, d, e, f) < (b', c', d', e', f'))
  a <= b = not (b < a)
  a > b = b < a
  a >= b = not (a < b)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g) where
  (a, b, c, d, e, f, g) == (a', b', c', d', e', f', g') =
    a == a' && b == b' && c == c' && d == d' && e == e' && f == f' && g == g'

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g) where
  compare (a, b, c, d, e, f, g) (a', b', c', d', e', f', g') =
    thenCompare (compare a a') (compare (b, c, d, e, f, g) (b', c', d', e', f', g'))
  (a, b, c, d, e, f, g) < (a', b', c', d', e', f', g') =
    thenLess (compare a a') ((b, c, d, e, f, g) < (b', c', d', e', f', g'))
  a <= b = not (b < a)
  a > b = b < a
  a >= b = not (a < b)
