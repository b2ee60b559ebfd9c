{-# LANGUAGE PolyKinds #-}

-- | Two functors side by side.
module Data.Functor.Product (Product (..)) where

import Control.Applicative
import Data.Functor.Classes

data Product f g a = Pair (f a) (g a)

instance (Functor f, Functor g) => Functor (Product f g) where
  fmap f (Pair m n) = Pair (fmap f m) (fmap f n)

instance (Applicative f, Applicative g) => Applicative (Product f g) where
  pure a = Pair (pure a) (pure a)
  Pair f g <*> Pair m n = Pair (f <*> m) (g <*> n)
  liftA2 f (Pair m n) (Pair m' n') = Pair (liftA2 f m m') (liftA2 f n n')

instance (Alternative f, Alternative g) => Alternative (Product f g) where
  empty = Pair empty empty
  Pair m n <|> Pair m' n' = Pair (m <|> m') (n <|> n')

instance (Monad f, Monad g) => Monad (Product f g) where
  Pair m n >>= next =
    Pair (m >>= \a -> case next a of Pair left _ -> left)
      (n >>= \a -> case next a of Pair _ right -> right)

instance (Foldable f, Foldable g) => Foldable (Product f g) where
  foldMap f (Pair s t) = mappend (foldMap f s) (foldMap f t)

instance (Traversable f, Traversable g) => Traversable (Product f g) where
  traverse visit (Pair s t) = liftA2 Pair (traverse visit s) (traverse visit t)

instance (Eq1 f, Eq1 g) => Eq1 (Product f g) where
  liftEq same (Pair x y) (Pair x' y') = liftEq same x x' && liftEq same y y'

instance (Ord1 f, Ord1 g) => Ord1 (Product f g) where
  liftCompare order (Pair x y) (Pair x' y') = liftCompare order x x' <> liftCompare order y y'

instance (Show1 f, Show1 g) => Show1 (Product f g) where
  liftShowsPrec one several precedence (Pair x y) =
    showsBinaryWith (liftShowsPrec one several) (liftShowsPrec one several) "Pair" precedence x y

instance (Eq1 f, Eq1 g, Eq a) => Eq (Product f g a) where
  x == y = eq1 x y

instance (Ord1 f, Ord1 g, Ord a) => Ord (Product f g a) where
  compare x y = compare1 x y

instance (Show1 f, Show1 g, Show a) => Show (Product f g a) where
  showsPrec precedence x = showsPrec1 precedence x
