{-# LANGUAGE NoImplicitPrelude #-}

-- | Instances for tuples of eight to fifteen components, by way of smaller tuples.
module Prelude.Tuples () where

import Prelude.Classes
import Prelude.List
import Prelude.Show

showTuple :: ShowS -> [ShowS] -> ShowS
showTuple first others rest =
  '(' : first (foldr (\next later -> ',' : next later) (')' : rest) others)

nest8
  :: (a, b, c, d, e, f, g, h)
  -> ((a, b, c, d, e), (f, g, h))
nest8 (a, b, c, d, e, f, g, h) =
  ((a, b, c, d, e), (f, g, h))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h)
  => Eq (a, b, c, d, e, f, g, h) where
  x == y = nest8 x == nest8 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h)
  => Ord (a, b, c, d, e, f, g, h) where
  compare x y = compare (nest8 x) (nest8 y)
  x < y = nest8 x < nest8 y

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h)
  => Show (a, b, c, d, e, f, g, h) where
  showsPrec _ (a, b, c, d, e, f, g, h) rest = showTuple (shows a)
    [shows b, shows c, shows d, shows e, shows f, shows g, shows h] rest

nest9
  :: (a, b, c, d, e, f, g, h, i)
  -> ((a, b, c, d, e), (f, g, h, i))
nest9 (a, b, c, d, e, f, g, h, i) =
  ((a, b, c, d, e), (f, g, h, i))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i)
  => Eq (a, b, c, d, e, f, g, h, i) where
  x == y = nest9 x == nest9 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i)
  => Ord (a, b, c, d, e, f, g, h, i) where
  compare x y = compare (nest9 x) (nest9 y)
  x < y = nest9 x < nest9 y

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i)
  => Show (a, b, c, d, e, f, g, h, i) where
  showsPrec _ (a, b, c, d, e, f, g, h, i) rest = showTuple (shows a)
    [shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i] rest

nest10
  :: (a, b, c, d, e, f, g, h, i, j)
  -> ((a, b, c, d, e), (f, g, h, i, j))
nest10 (a, b, c, d, e, f, g, h, i, j) =
  ((a, b, c, d, e), (f, g, h, i, j))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j)
  => Eq (a, b, c, d, e, f, g, h, i, j) where
  x == y = nest10 x == nest10 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j)
  => Ord (a, b, c, d, e, f, g, h, i, j) where
  compare x y = compare (nest10 x) (nest10 y)
  x < y = nest10 x < nest10 y

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j)
  => Show (a, b, c, d, e, f, g, h, i, j) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j) rest = showTuple (shows a)
    [shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j] rest

nest11
  :: (a, b, c, d, e, f, g, h, i, j, k)
  -> ((a, b, c, d, e), (f, g, h, i, j), k)
nest11 (a, b, c, d, e, f, g, h, i, j, k) =
  ((a, b, c, d, e), (f, g, h, i, j), k)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k)
  => Eq (a, b, c, d, e, f, g, h, i, j, k) where
  x == y = nest11 x == nest11 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k)
  => Ord (a, b, c, d, e, f, g, h, i, j, k) where
  compare x y = compare (nest11 x) (nest11 y)
  x < y = nest11 x < nest11 y

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k)
  => Show (a, b, c, d, e, f, g, h, i, j, k) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k) rest = showTuple (shows a)
    [shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k] rest

nest12
  :: (a, b, c, d, e, f, g, h, i, j, k, l)
  -> ((a, b, c, d, e), (f, g, h, i, j), (k, l))
nest12 (a, b, c, d, e, f, g, h, i, j, k, l) =
  ((a, b, c, d, e), (f, g, h, i, j), (k, l))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l) where
  x == y = nest12 x == nest12 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l) where
  compare x y = compare (nest12 x) (nest12 y)
  x < y = nest12 x < nest12 y

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
          Show l)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l) rest = showTuple (shows a)
    [shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
     shows l] rest

nest13
  :: (a, b, c, d, e, f, g, h, i, j, k, l, m)
  -> ((a, b, c, d, e), (f, g, h, i, j), (k, l, m))
nest13 (a, b, c, d, e, f, g, h, i, j, k, l, m) =
  ((a, b, c, d, e), (f, g, h, i, j), (k, l, m))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  x == y = nest13 x == nest13 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  compare x y = compare (nest13 x) (nest13 y)
  x < y = nest13 x < nest13 y

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
          Show l, Show m)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m) rest = showTuple (shows a)
    [shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
     shows l, shows m] rest

nest14
  :: (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
  -> ((a, b, c, d, e), (f, g, h, i, j), (k, l, m, n))
nest14 (a, b, c, d, e, f, g, h, i, j, k, l, m, n) =
  ((a, b, c, d, e), (f, g, h, i, j), (k, l, m, n))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  x == y = nest14 x == nest14 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m,
          Ord n)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  compare x y = compare (nest14 x) (nest14 y)
  x < y = nest14 x < nest14 y

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
          Show l, Show m, Show n)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n) rest = showTuple (shows a)
    [shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
     shows l, shows m, shows n] rest

nest15
  :: (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
  -> ((a, b, c, d, e), (f, g, h, i, j), (k, l, m, n, o))
nest15 (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) =
  ((a, b, c, d, e), (f, g, h, i, j), (k, l, m, n, o))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n, Eq o)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  x == y = nest15 x == nest15 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m,
          Ord n, Ord o)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  compare x y = compare (nest15 x) (nest15 y)
  x < y = nest15 x < nest15 y

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
          Show l, Show m, Show n, Show o)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) rest = showTuple (shows a)
    [shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
     shows l, shows m, shows n, shows o] rest
