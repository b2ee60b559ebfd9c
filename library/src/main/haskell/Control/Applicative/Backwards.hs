-- | An applicative functor that performs its actions from right to left.
module Control.Applicative.Backwards (Backwards (..)) where

import Control.Applicative (Alternative (..), liftA2)

newtype Backwards f a = Backwards {forwards :: f a}

instance Functor f => Functor (Backwards f) where
  fmap f (Backwards action) = Backwards (fmap f action)

instance Applicative f => Applicative (Backwards f) where
  pure x = Backwards (pure x)
  Backwards function <*> Backwards argument = Backwards (liftA2 (\x f -> f x) argument function)

instance Alternative f => Alternative (Backwards f) where
  empty = Backwards empty
  Backwards left <|> Backwards right = Backwards (left <|> right)

instance Foldable f => Foldable (Backwards f) where
  foldr f end (Backwards items) = foldr f end items

instance Traversable f => Traversable (Backwards f) where
  traverse f (Backwards items) = fmap Backwards (traverse f items)
