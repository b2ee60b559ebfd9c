{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE StandaloneDeriving #-}
{-# LANGUAGE UndecidableInstances #-}

-- | Monoids, and wrappers that choose one for a type.
module Data.Monoid
  ( Monoid (..), (<>), Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..), First (..),
    Last (..), Alt (..), Ap (..)
  ) where

import Prelude.Monad
import Prelude.Monoid

newtype Dual a = Dual {getDual :: a} deriving (Eq, Ord, Bounded, Show, Read)

instance Semigroup a => Semigroup (Dual a) where
  Dual a <> Dual b = Dual (b <> a)

instance Monoid a => Monoid (Dual a) where
  mempty = Dual mempty

instance Functor Dual where
  fmap f (Dual a) = Dual (f a)

instance Applicative Dual where
  pure a = Dual a
  Dual f <*> Dual a = Dual (f a)

instance Monad Dual where
  Dual a >>= next = next a

instance Foldable Dual where
  foldMap f (Dual a) = f a
  foldr f end (Dual a) = f a end

instance Traversable Dual where
  traverse visit (Dual a) = fmap Dual (visit a)

newtype Endo a = Endo {appEndo :: a -> a}

instance Semigroup (Endo a) where
  Endo f <> Endo g = Endo (\a -> f (g a))
  stimes count a = stimesMonoid count a

instance Monoid (Endo a) where
  mempty = Endo (\a -> a)

newtype All = All {getAll :: Bool} deriving (Eq, Ord, Bounded, Show, Read)

instance Semigroup All where
  All a <> All b = All (a && b)
  stimes count a = stimesIdempotentMonoid count a

instance Monoid All where
  mempty = All True

newtype Any = Any {getAny :: Bool} deriving (Eq, Ord, Bounded, Show, Read)

instance Semigroup Any where
  Any a <> Any b = Any (a || b)
  stimes count a = stimesIdempotentMonoid count a

instance Monoid Any where
  mempty = Any False

newtype Sum a = Sum {getSum :: a} deriving (Eq, Ord, Bounded, Show, Read)

instance Num a => Semigroup (Sum a) where
  Sum a <> Sum b = Sum (a + b)
  stimes count (Sum a) = Sum (fromIntegral count * a)

instance Num a => Monoid (Sum a) where
  mempty = Sum 0

instance Num a => Num (Sum a) where
  Sum a + Sum b = Sum (a + b)
  Sum a - Sum b = Sum (a - b)
  Sum a * Sum b = Sum (a * b)
  negate wrapped = fmap negate wrapped
  abs wrapped = fmap abs wrapped
  signum wrapped = fmap signum wrapped
  fromInteger n = Sum (fromInteger n)

instance Functor Sum where
  fmap f (Sum a) = Sum (f a)

instance Applicative Sum where
  pure a = Sum a
  Sum f <*> Sum a = Sum (f a)

instance Monad Sum where
  Sum a >>= next = next a

instance Foldable Sum where
  foldMap f (Sum a) = f a
  foldr f end (Sum a) = f a end

instance Traversable Sum where
  traverse visit (Sum a) = fmap Sum (visit a)

newtype Product a = Product {getProduct :: a} deriving (Eq, Ord, Bounded, Show, Read)

instance Num a => Semigroup (Product a) where
  Product a <> Product b = Product (a * b)
  stimes count (Product a) = Product (a ^ count)

instance Num a => Monoid (Product a) where
  mempty = Product 1

instance Num a => Num (Product a) where
  Product a + Product b = Product (a + b)
  Product a - Product b = Product (a - b)
  Product a * Product b = Product (a * b)
  negate wrapped = fmap negate wrapped
  abs wrapped = fmap abs wrapped
  signum wrapped = fmap signum wrapped
  fromInteger n = Product (fromInteger n)

instance Functor Product where
  fmap f (Product a) = Product (f a)

instance Applicative Product where
  pure a = Product a
  Product f <*> Product a = Product (f a)

instance Monad Product where
  Product a >>= next = next a

instance Foldable Product where
  foldMap f (Product a) = f a
  foldr f end (Product a) = f a end

instance Traversable Product where
  traverse visit (Product a) = fmap Product (visit a)

newtype First a = First {getFirst :: Maybe a} deriving (Eq, Ord, Show, Read)

instance Semigroup (First a) where
  First a <> First b = First (a <|> b)
  stimes count a = stimesIdempotentMonoid count a

instance Monoid (First a) where
  mempty = First Nothing

instance Functor First where
  fmap f (First m) = First (fmap f m)

instance Applicative First where
  pure a = First (Just a)
  First m <*> First n = First (m <*> n)

instance Monad First where
  First m >>= next = First (m >>= \a -> getFirst (next a))

instance Foldable First where
  foldMap f (First m) = foldMap f m

instance Traversable First where
  traverse visit (First m) = fmap First (traverse visit m)

newtype Last a = Last {getLast :: Maybe a} deriving (Eq, Ord, Show, Read)

instance Semigroup (Last a) where
  Last a <> Last b = Last (b <|> a)
  stimes count a = stimesIdempotentMonoid count a

instance Monoid (Last a) where
  mempty = Last Nothing

instance Functor Last where
  fmap f (Last m) = Last (fmap f m)

instance Applicative Last where
  pure a = Last (Just a)
  Last m <*> Last n = Last (m <*> n)

instance Monad Last where
  Last m >>= next = Last (m >>= \a -> getLast (next a))

instance Foldable Last where
  foldMap f (Last m) = foldMap f m

instance Traversable Last where
  traverse visit (Last m) = fmap Last (traverse visit m)

newtype Alt f a = Alt {getAlt :: f a}

instance Alternative f => Semigroup (Alt f a) where
  Alt a <> Alt b = Alt (a <|> b)

instance Alternative f => Monoid (Alt f a) where
  mempty = Alt empty

deriving instance Eq (f a) => Eq (Alt f a)

deriving instance Ord (f a) => Ord (Alt f a)

deriving instance Show (f a) => Show (Alt f a)

instance Functor f => Functor (Alt f) where
  fmap f (Alt m) = Alt (fmap f m)

instance Applicative f => Applicative (Alt f) where
  pure a = Alt (pure a)
  Alt m <*> Alt n = Alt (m <*> n)

instance Monad f => Monad (Alt f) where
  Alt m >>= next = Alt (m >>= \a -> getAlt (next a))

instance Alternative f => Alternative (Alt f) where
  empty = Alt empty
  Alt m <|> Alt n = Alt (m <|> n)

instance Foldable f => Foldable (Alt f) where
  foldMap f (Alt m) = foldMap f m

instance Traversable f => Traversable (Alt f) where
  traverse visit (Alt m) = fmap Alt (traverse visit m)

newtype Ap f a = Ap {getAp :: f a}

instance (Applicative f, Semigroup a) => Semigroup (Ap f a) where
  Ap a <> Ap b = Ap (liftA2 (<>) a b)

instance (Applicative f, Monoid a) => Monoid (Ap f a) where
  mempty = Ap (pure mempty)

deriving instance Eq (f a) => Eq (Ap f a)

deriving instance Ord (f a) => Ord (Ap f a)

deriving instance Show (f a) => Show (Ap f a)

instance Functor f => Functor (Ap f) where
  fmap f (Ap m) = Ap (fmap f m)

instance Applicative f => Applicative (Ap f) where
  pure a = Ap (pure a)
  Ap m <*> Ap n = Ap (m <*> n)

instance Monad f => Monad (Ap f) where
  Ap m >>= next = Ap (m >>= \a -> getAp (next a))

instance Alternative f => Alternative (Ap f) where
  empty = Ap empty
  Ap m <|> Ap n = Ap (m <|> n)

instance Foldable f => Foldable (Ap f) where
  foldMap f (Ap m) = foldMap f m

instance Traversable f => Traversable (Ap f) where
  traverse visit (Ap m) = fmap Ap (traverse visit m)
