-- | Maps and sets of integers are ordinary maps and sets under types of their own.
module Data.IntMap.Internal (Key, IntMap (..), IntSet (..), underneath) where

import Control.DeepSeq (NFData (..))
import Data.Foldable (Foldable (..))
import Data.Functor.Classes
import Data.Map.Lazy (Map)
import Data.Set (Set)

type Key = Int

newtype IntMap a = IntMap (Map Key a)
  deriving (Eq, Ord)

newtype IntSet = IntSet (Set Key)
  deriving (Eq, Ord)

underneath :: (IntMap a -> IntMap b) -> Map Key a -> Map Key b
underneath f tree = case f (IntMap tree) of IntMap result -> result

instance Show a => Show (IntMap a) where
  showsPrec precedence (IntMap tree) = showsPrec precedence tree

instance Read a => Read (IntMap a) where
  readsPrec precedence input = [(IntMap tree, rest) | (tree, rest) <- readsPrec precedence input]

instance Semigroup (IntMap a) where
  IntMap first <> IntMap second = IntMap (first <> second)

instance Monoid (IntMap a) where
  mempty = IntMap mempty

instance Functor IntMap where
  fmap f (IntMap tree) = IntMap (fmap f tree)

instance Foldable IntMap where
  foldMap f (IntMap tree) = foldMap f tree
  foldr f end (IntMap tree) = foldr f end tree
  foldl f start (IntMap tree) = foldl f start tree
  foldl' f start (IntMap tree) = foldl' f start tree
  toList (IntMap tree) = toList tree
  length (IntMap tree) = length tree
  null (IntMap tree) = null tree

instance Traversable IntMap where
  traverse f (IntMap tree) = fmap IntMap (traverse f tree)

instance NFData a => NFData (IntMap a) where
  rnf (IntMap tree) = rnf tree

instance Show IntSet where
  showsPrec precedence (IntSet set) = showsPrec precedence set

instance Read IntSet where
  readsPrec precedence input = [(IntSet set, rest) | (set, rest) <- readsPrec precedence input]

instance Semigroup IntSet where
  IntSet first <> IntSet second = IntSet (first <> second)

instance Monoid IntSet where
  mempty = IntSet mempty

instance NFData IntSet where
  rnf (IntSet set) = rnf set

instance Eq1 IntMap where
  liftEq same (IntMap left) (IntMap right) = liftEq same left right

instance Ord1 IntMap where
  liftCompare order (IntMap left) (IntMap right) = liftCompare order left right

instance Show1 IntMap where
  liftShowsPrec one several precedence (IntMap tree) = liftShowsPrec one several precedence tree
