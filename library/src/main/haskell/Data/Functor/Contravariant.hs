-- | Functors that consume their argument.
module Data.Functor.Contravariant
  ( Contravariant (..), phantom, (>$<), (>$$<), ($<), Predicate (..), Comparison (..),
    defaultComparison, Equivalence (..), defaultEquivalence, comparisonEquivalence, Op (..)
  ) where

import Data.Functor.Const
import Data.Proxy

infixl 4 >$, $<, >$<, >$$<

class Contravariant f where
  contramap :: (a -> b) -> f b -> f a
  (>$) :: b -> f b -> f a
  b >$ consumer = contramap (\_ -> b) consumer

phantom :: (Functor f, Contravariant f) => f a -> f b
phantom m = () >$ (() <$ m)

($<) :: Contravariant f => f b -> b -> f a
consumer $< b = b >$ consumer

(>$<) :: Contravariant f => (a -> b) -> f b -> f a
f >$< consumer = contramap f consumer

(>$$<) :: Contravariant f => f b -> (a -> b) -> f a
consumer >$$< f = contramap f consumer

instance Contravariant (Const m) where
  contramap _ (Const m) = Const m

instance Contravariant Proxy where
  contramap _ _ = Proxy

newtype Predicate a = Predicate {getPredicate :: a -> Bool}

instance Contravariant Predicate where
  contramap f (Predicate test) = Predicate (\a -> test (f a))

instance Semigroup (Predicate a) where
  Predicate one <> Predicate other = Predicate (\a -> one a && other a)

instance Monoid (Predicate a) where
  mempty = Predicate (\_ -> True)

newtype Comparison a = Comparison {getComparison :: a -> a -> Ordering}

instance Contravariant Comparison where
  contramap f (Comparison order) = Comparison (\a b -> order (f a) (f b))

instance Semigroup (Comparison a) where
  Comparison one <> Comparison other = Comparison (\a b -> one a b <> other a b)

instance Monoid (Comparison a) where
  mempty = Comparison (\_ _ -> EQ)

defaultComparison :: Ord a => Comparison a
defaultComparison = Comparison compare

newtype Equivalence a = Equivalence {getEquivalence :: a -> a -> Bool}

instance Contravariant Equivalence where
  contramap f (Equivalence same) = Equivalence (\a b -> same (f a) (f b))

instance Semigroup (Equivalence a) where
  Equivalence one <> Equivalence other = Equivalence (\a b -> one a b && other a b)

instance Monoid (Equivalence a) where
  mempty = Equivalence (\_ _ -> True)

defaultEquivalence :: Eq a => Equivalence a
defaultEquivalence = Equivalence (==)

comparisonEquivalence :: Comparison a -> Equivalence a
comparisonEquivalence (Comparison order) = Equivalence (\a b -> order a b == EQ)

newtype Op a b = Op {getOp :: b -> a}

instance Contravariant (Op a) where
  contramap f (Op consume) = Op (\b -> consume (f b))

instance Semigroup a => Semigroup (Op a b) where
  Op f <> Op g = Op (f <> g)

instance Monoid a => Monoid (Op a b) where
  mempty = Op mempty
