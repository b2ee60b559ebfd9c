{-# LANGUAGE PolyKinds #-}

-- | The functor that ignores its argument.
module Data.Functor.Const (Const (..)) where

import Prelude.Read (readApplied)
import Prelude.Show (showApplied)

newtype Const a b = Const {getConst :: a} deriving (Eq, Ord, Bounded)

instance Show a => Show (Const a b) where
  showsPrec precedence (Const a) rest = showApplied precedence "Const" a rest

instance Read a => Read (Const a b) where
  readsPrec precedence text = readApplied precedence "Const" Const text

instance Semigroup a => Semigroup (Const a b) where
  Const a <> Const b = Const (a <> b)

instance Monoid a => Monoid (Const a b) where
  mempty = Const mempty

instance Functor (Const m) where
  fmap _ (Const m) = Const m

instance Monoid m => Applicative (Const m) where
  pure _ = Const mempty
  Const m <*> Const n = Const (mappend m n)

instance Foldable (Const m) where
  foldr _ end _ = end

instance Traversable (Const m) where
  traverse _ (Const m) = pure (Const m)
