-- | Orders.
module Data.Ord (Ord (..), Ordering (..), comparing, Down (..)) where

import Prelude.Read (readApplied)
import Prelude.Show (showApplied)

comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key x y = compare (key x) (key y)

-- | Reverses the order.
newtype Down a = Down {getDown :: a} deriving (Eq)

instance Ord a => Ord (Down a) where
  compare (Down a) (Down b) = compare b a

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec precedence (Down a) rest = showApplied precedence "Down" a rest

instance Read a => Read (Down a) where
  readsPrec precedence text = readApplied precedence "Down" Down text

instance Semigroup a => Semigroup (Down a) where
  Down a <> Down b = Down (a <> b)

instance Monoid a => Monoid (Down a) where
  mempty = Down mempty

instance Num a => Num (Down a) where
  Down a + Down b = Down (a + b)
  Down a - Down b = Down (a - b)
  Down a * Down b = Down (a * b)
  negate wrapped = fmap negate wrapped
  abs wrapped = fmap abs wrapped
  signum wrapped = fmap signum wrapped
  fromInteger n = Down (fromInteger n)

instance Functor Down where
  fmap f (Down a) = Down (f a)

instance Applicative Down where
  pure a = Down a
  Down f <*> Down a = Down (f a)

instance Monad Down where
  Down a >>= next = next a

instance Foldable Down where
  foldMap f (Down a) = f a
  foldr f end (Down a) = f a end

instance Traversable Down where
  traverse visit (Down a) = fmap Down (visit a)
