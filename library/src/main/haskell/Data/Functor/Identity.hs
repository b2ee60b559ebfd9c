-- | The functor and monad that adds nothing.
module Data.Functor.Identity (Identity (..)) where

import Prelude.Read (readApplied)
import Prelude.Show (showApplied)
import Prelude.String

newtype Identity a = Identity {runIdentity :: a} deriving (Eq, Ord, Bounded)

instance IsString a => IsString (Identity a) where
  fromString text = Identity (fromString text)

instance Show a => Show (Identity a) where
  showsPrec precedence (Identity a) rest = showApplied precedence "Identity" a rest

instance Read a => Read (Identity a) where
  readsPrec precedence text = readApplied precedence "Identity" Identity text

instance Semigroup a => Semigroup (Identity a) where
  Identity a <> Identity b = Identity (a <> b)

instance Monoid a => Monoid (Identity a) where
  mempty = Identity mempty

instance Num a => Num (Identity a) where
  Identity a + Identity b = Identity (a + b)
  Identity a - Identity b = Identity (a - b)
  Identity a * Identity b = Identity (a * b)
  negate wrapped = fmap negate wrapped
  abs wrapped = fmap abs wrapped
  signum wrapped = fmap signum wrapped
  fromInteger n = Identity (fromInteger n)

instance Functor Identity where
  fmap f (Identity a) = Identity (f a)

instance Applicative Identity where
  pure a = Identity a
  Identity f <*> Identity a = Identity (f a)

instance Monad Identity where
  Identity a >>= next = next a

instance Foldable Identity where
  foldMap f (Identity a) = f a
  foldr f end (Identity a) = f a end

instance Traversable Identity where
  traverse visit (Identity a) = fmap Identity (visit a)

instance Enum a => Enum (Identity a) where
  toEnum n = Identity (toEnum n)
  fromEnum (Identity a) = fromEnum a
  succ wrapped = fmap succ wrapped
  pred wrapped = fmap pred wrapped
  enumFrom wrapped = traverse enumFrom wrapped
  enumFromThen (Identity a) wrapped = traverse (enumFromThen a) wrapped
  enumFromTo (Identity a) wrapped = traverse (enumFromTo a) wrapped
  enumFromThenTo (Identity a) (Identity b) wrapped = traverse (enumFromThenTo a b) wrapped

instance Real a => Real (Identity a) where
  toRational (Identity a) = toRational a

instance Fractional a => Fractional (Identity a) where
  Identity a / Identity b = Identity (a / b)
  recip wrapped = fmap recip wrapped
  fromRational x = Identity (fromRational x)
