-- | A container that is folded and traversed from its last item.
module Data.Functor.Reverse (Reverse (..)) where

import Control.Applicative.Backwards

newtype Reverse f a = Reverse {getReverse :: f a}

instance Functor f => Functor (Reverse f) where
  fmap f (Reverse items) = Reverse (fmap f items)

instance Applicative f => Applicative (Reverse f) where
  pure x = Reverse (pure x)
  Reverse function <*> Reverse argument = Reverse (function <*> argument)

instance Foldable f => Foldable (Reverse f) where
  foldr f end (Reverse items) = foldl (\rest x -> f x rest) end items

instance Traversable f => Traversable (Reverse f) where
  traverse f (Reverse items) = fmap Reverse (forwards (traverse (\x -> Backwards (f x)) items))
