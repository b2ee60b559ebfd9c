{-# LANGUAGE PolyKinds #-}

-- | One functor inside another.
module Data.Functor.Compose (Compose (..)) where

import Control.Applicative
import Data.Functor.Classes

infixr 9 `Compose`

newtype Compose f g a = Compose {getCompose :: f (g a)}

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f (Compose m) = Compose (fmap (fmap f) m)

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure a = Compose (pure (pure a))
  Compose m <*> Compose n = Compose (liftA2 (<*>) m n)
  liftA2 f (Compose m) (Compose n) = Compose (liftA2 (liftA2 f) m n)

instance (Alternative f, Applicative g) => Alternative (Compose f g) where
  empty = Compose empty
  Compose m <|> Compose n = Compose (m <|> n)

instance (Foldable f, Foldable g) => Foldable (Compose f g) where
  foldMap f (Compose t) = foldMap (foldMap f) t

instance (Traversable f, Traversable g) => Traversable (Compose f g) where
  traverse visit (Compose t) = fmap Compose (traverse (traverse visit) t)

instance (Eq1 f, Eq1 g) => Eq1 (Compose f g) where
  liftEq same (Compose x) (Compose y) = liftEq (liftEq same) x y

instance (Ord1 f, Ord1 g) => Ord1 (Compose f g) where
  liftCompare order (Compose x) (Compose y) = liftCompare (liftCompare order) x y

instance (Show1 f, Show1 g) => Show1 (Compose f g) where
  liftShowsPrec one several precedence (Compose x) = showsUnaryWith
    (liftShowsPrec (liftShowsPrec one several) (liftShowList one several)) "Compose" precedence x

instance (Eq1 f, Eq1 g, Eq a) => Eq (Compose f g a) where
  x == y = eq1 x y

instance (Ord1 f, Ord1 g, Ord a) => Ord (Compose f g a) where
  compare x y = compare1 x y

instance (Show1 f, Show1 g, Show a) => Show (Compose f g a) where
  showsPrec precedence x = showsPrec1 precedence x
