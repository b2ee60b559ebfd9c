{-# LANGUAGE FlexibleInstances #-}

-- | A sequence is a balanced tree whose entries have positions and no keys.
module Data.Sequence.Internal (Seq (..), fromList) where

import Control.Applicative (Alternative (..))
import Control.DeepSeq (NFData (..))
import Control.Monad (MonadPlus)
import Data.Foldable (Foldable (..))
import Data.Functor.Classes
import Data.Map.Internal.Instances
import Data.Map.Internal.Tree
import Data.String (IsString (..))

newtype Seq a = Seq (Map () a)

fromList :: [a] -> Seq a
fromList items = Seq (fromDistinctAscList [((), x) | x <- items])

instance Eq a => Eq (Seq a) where
  first == second = length first == length second && toList first == toList second

instance Ord a => Ord (Seq a) where
  compare first second = compare (toList first) (toList second)

instance Show a => Show (Seq a) where
  showsPrec precedence items = showsFromList precedence (toList items)

instance Read a => Read (Seq a) where
  readsPrec precedence = readsFromList fromList precedence

instance IsString (Seq Char) where
  fromString characters = fromList characters

instance Semigroup (Seq a) where
  Seq first <> Seq second = Seq (append first second)

instance Monoid (Seq a) where
  mempty = Seq Leaf

instance Functor Seq where
  fmap f (Seq tree) = Seq (fmap f tree)

instance Foldable Seq where
  foldMap f (Seq tree) = foldMap f tree
  foldr f end (Seq tree) = foldr f end tree
  foldl f start (Seq tree) = foldl f start tree
  foldl' f start (Seq tree) = foldl' f start tree
  toList (Seq tree) = toList tree
  length (Seq tree) = size tree
  null (Seq tree) = size tree == 0

instance Traversable Seq where
  traverse f (Seq tree) = fmap Seq (traverse f tree)

instance Applicative Seq where
  pure x = Seq (branch () x Leaf Leaf)
  functions <*> arguments = functions >>= \f -> fmap f arguments

instance Monad Seq where
  items >>= next = foldl' (\results x -> results <> next x) mempty items

instance MonadFail Seq where
  fail _ = mempty

instance Alternative Seq where
  empty = mempty
  first <|> second = first <> second

instance MonadPlus Seq

instance NFData a => NFData (Seq a) where
  rnf items = rnf (toList items)

instance Eq1 Seq where
  liftEq same left right = liftEq same (toList left) (toList right)

instance Ord1 Seq where
  liftCompare order left right = liftCompare order (toList left) (toList right)

instance Show1 Seq where
  liftShowsPrec _ several precedence items =
    showsUnaryWith (const several) "fromList" precedence (toList items)
