{-# LANGUAGE NoImplicitPrelude #-}

-- | Values that can be combined.
module Prelude.Monoid where

import Prelude.Basic
import Prelude.Classes
import Prelude.List
import Prelude.Num
import Prelude.Real
import Prelude.Types

infixr 6 <>
infixr 5 :|

data NonEmpty a = a :| [a]

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  sconcat (a :| as) = foldrFrom (<>) a as
  stimes count a
    | count <= 0 = error "stimes: positive multiplier expected"
    | otherwise = powerBy (<>) a count

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend a b = a <> b
  mconcat items = foldr mappend mempty items

instance Semigroup [a] where
  a <> b = a ++ b
  stimes count items
    | count < 0 = error "stimes: [], negative multiplier"
    | otherwise = concat (replicate (fromIntegral count) items)

instance Monoid [a] where
  mempty = []
  mappend a b = a ++ b
  mconcat lists = concat lists

instance Semigroup (NonEmpty a) where
  (a :| as) <> (b :| bs) = a :| (as ++ b : bs)

instance Semigroup Ordering where
  a <> b = thenCompare a b
  stimes count a = stimesIdempotentMonoid count a

instance Monoid Ordering where
  mempty = EQ

stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid count a
  | count < 0 = error "stimesMonoid: negative multiplier"
  | count == 0 = mempty
  | otherwise = powerBy mappend a count

stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotentMonoid count a
  | count < 0 = error "stimesIdempotentMonoid: negative multiplier"
  | count == 0 = mempty
  | otherwise = a

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> b = b
  a <> Nothing = a
  Just a <> Just b = Just (a <> b)
  stimes _ Nothing = Nothing
  stimes count (Just a)
    | count < 0 = error "stimes: Maybe, negative multiplier"
    | count == 0 = Nothing
    | otherwise = Just (stimes count a)

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Semigroup (Either a b) where
  Left _ <> b = b
  a <> _ = a

instance Semigroup b => Semigroup (a -> b) where
  (f <> g) x = f x <> g x
  stimes count f x = stimes count (f x)

instance Monoid b => Monoid (a -> b) where
  mempty _ = mempty

instance Semigroup () where
  _ <> _ = ()
  stimes _ _ = ()

instance Monoid () where
  mempty = ()

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (a', b') = (a <> a', b <> b')
  stimes n (a, b) = (stimes n a, stimes n b)

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a, b, c) <> (a', b', c') = (a <> a', b <> b', c <> c')
  stimes n (a, b, c) = (stimes n a, stimes n b, stimes n c)

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d) where
  (a, b, c, d) <> (a', b', c', d') = (a <> a', b <> b', c <> c', d <> d')
  stimes n (a, b, c, d) = (stimes n a, stimes n b, stimes n c, stimes n d)

instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d) where
  mempty = (mempty, mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d, Semigroup e)
  => Semigroup (a, b, c, d, e) where
  (a, b, c, d, e) <> (a', b', c', d', e') = (a <> a', b <> b', c <> c', d <> d', e <> e')
  stimes n (a, b, c, d, e) = (stimes n a, stimes n b, stimes n c, stimes n d, stimes n e)

instance (Monoid a, Monoid b, Monoid c, Monoid d, Monoid e) => Monoid (a, b, c, d, e) where
  mempty = (mempty, mempty, mempty, mempty, mempty)
