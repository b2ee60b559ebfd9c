-- | Semigroups, and wrappers that choose one for a type.
module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault, Min (..),
    Max (..), First (..), Last (..), WrappedMonoid (..), Dual (..), Endo (..), All (..), Any (..),
    Sum (..), Product (..), Option (..), option, diff, cycle1, Arg (..), ArgMin, ArgMax
  ) where

import Data.Bifunctor
import Data.Monoid hiding (First (..), Last (..))
import Prelude.Monoid

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent count a
  | count <= 0 = error "stimesIdempotent: positive multiplier expected"
  | otherwise = a

mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
mtimesDefault count a = stimesMonoid count a

cycle1 :: Semigroup m => m -> m
cycle1 m = let forever = m <> forever in forever

diff :: Semigroup m => m -> Endo m
diff m = Endo (m <>)

newtype Min a = Min {getMin :: a} deriving (Eq, Ord, Bounded, Show, Read)

instance Ord a => Semigroup (Min a) where
  Min a <> Min b = Min (min a b)

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = Min maxBound

instance Num a => Num (Min a) where
  Min a + Min b = Min (a + b)
  Min a - Min b = Min (a - b)
  Min a * Min b = Min (a * b)
  negate wrapped = fmap negate wrapped
  abs wrapped = fmap abs wrapped
  signum wrapped = fmap signum wrapped
  fromInteger n = Min (fromInteger n)

instance Functor Min where
  fmap f (Min a) = Min (f a)

instance Applicative Min where
  pure a = Min a
  Min f <*> Min a = Min (f a)

instance Monad Min where
  Min a >>= next = next a

instance Foldable Min where
  foldMap f (Min a) = f a
  foldr f end (Min a) = f a end

instance Traversable Min where
  traverse visit (Min a) = fmap Min (visit a)

newtype Max a = Max {getMax :: a} deriving (Eq, Ord, Bounded, Show, Read)

instance Ord a => Semigroup (Max a) where
  Max a <> Max b = Max (max a b)

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = Max minBound

instance Num a => Num (Max a) where
  Max a + Max b = Max (a + b)
  Max a - Max b = Max (a - b)
  Max a * Max b = Max (a * b)
  negate wrapped = fmap negate wrapped
  abs wrapped = fmap abs wrapped
  signum wrapped = fmap signum wrapped
  fromInteger n = Max (fromInteger n)

instance Functor Max where
  fmap f (Max a) = Max (f a)

instance Applicative Max where
  pure a = Max a
  Max f <*> Max a = Max (f a)

instance Monad Max where
  Max a >>= next = next a

instance Foldable Max where
  foldMap f (Max a) = f a
  foldr f end (Max a) = f a end

instance Traversable Max where
  traverse visit (Max a) = fmap Max (visit a)

newtype First a = First {getFirst :: a} deriving (Eq, Ord, Bounded, Show, Read)

instance Semigroup (First a) where
  a <> _ = a

instance Functor First where
  fmap f (First a) = First (f a)

instance Applicative First where
  pure a = First a
  First f <*> First a = First (f a)

instance Monad First where
  First a >>= next = next a

instance Foldable First where
  foldMap f (First a) = f a
  foldr f end (First a) = f a end

instance Traversable First where
  traverse visit (First a) = fmap First (visit a)

newtype Last a = Last {getLast :: a} deriving (Eq, Ord, Bounded, Show, Read)

instance Semigroup (Last a) where
  _ <> b = b

instance Functor Last where
  fmap f (Last a) = Last (f a)

instance Applicative Last where
  pure a = Last a
  Last f <*> Last a = Last (f a)

instance Monad Last where
  Last a >>= next = next a

instance Foldable Last where
  foldMap f (Last a) = f a
  foldr f end (Last a) = f a end

instance Traversable Last where
  traverse visit (Last a) = fmap Last (visit a)

newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m} deriving (Eq, Ord, Bounded, Show, Read)

instance Monoid m => Semigroup (WrappedMonoid m) where
  WrapMonoid a <> WrapMonoid b = WrapMonoid (mappend a b)

instance Monoid m => Monoid (WrappedMonoid m) where
  mempty = WrapMonoid mempty

newtype Option a = Option {getOption :: Maybe a} deriving (Eq, Ord, Show, Read)

option :: b -> (a -> b) -> Option a -> b
option fallback f (Option m) = maybe fallback f m

instance Semigroup a => Semigroup (Option a) where
  Option a <> Option b = Option (a <> b)

instance Semigroup a => Monoid (Option a) where
  mempty = Option Nothing

instance Functor Option where
  fmap f (Option m) = Option (fmap f m)

instance Applicative Option where
  pure a = Option (Just a)
  Option m <*> Option n = Option (m <*> n)

instance Monad Option where
  Option m >>= next = Option (m >>= \a -> getOption (next a))

instance Foldable Option where
  foldMap f (Option m) = foldMap f m

instance Traversable Option where
  traverse visit (Option m) = fmap Option (traverse visit m)

-- | A pair that is compared by its first part alone.
data Arg a b = Arg a b deriving (Show, Read)

type ArgMin a b = Min (Arg a b)

type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg a _ == Arg b _ = a == b

instance Ord a => Ord (Arg a b) where
  compare (Arg a _) (Arg b _) = compare a b
  min left@(Arg a _) right@(Arg b _) = if a <= b then left else right
  max left@(Arg a _) right@(Arg b _) = if a >= b then left else right

instance Functor (Arg a) where
  fmap f (Arg a b) = Arg a (f b)

instance Foldable (Arg a) where
  foldr f end (Arg _ b) = f b end

instance Traversable (Arg a) where
  traverse visit (Arg a b) = fmap (Arg a) (visit b)

instance Bifunctor Arg where
  bimap f g (Arg a b) = Arg (f a) (g b)
