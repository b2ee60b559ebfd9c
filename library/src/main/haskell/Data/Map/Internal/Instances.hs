-- | The class instances of maps, and the @fromList@ notation that all containers are shown in.
module Data.Map.Internal.Instances (showsFromList, readsFromList) where

import Control.DeepSeq (NFData (..))
import Data.Foldable (Foldable (..))
import Data.Functor.Classes
import Data.Map.Internal.Combine (union, unions)
import qualified Data.Map.Internal.Fold as Fold
import qualified Data.Map.Internal.Transform as Transform
import Data.Map.Internal.Tree
import Data.Map.Internal.Update (fromList)

showsFromList :: Show a => Int -> [a] -> ShowS
showsFromList precedence items = showParen (precedence > 10) (showString "fromList " . shows items)

readsFromList :: Read a => ([a] -> container) -> Int -> ReadS container
readsFromList build precedence = readParen (precedence > 10) $ \input ->
  [(build items, rest) | ("fromList", list) <- lex input, (items, rest) <- reads list]

instance (Eq k, Eq a) => Eq (Map k a) where
  first == second = size first == size second && Fold.toList first == Fold.toList second

instance (Ord k, Ord a) => Ord (Map k a) where
  compare first second = compare (Fold.toList first) (Fold.toList second)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec precedence tree = showsFromList precedence (Fold.toList tree)

instance (Ord k, Read k, Read a) => Read (Map k a) where
  readsPrec precedence = readsFromList fromList precedence

instance Ord k => Semigroup (Map k a) where
  first <> second = union first second

instance Ord k => Monoid (Map k a) where
  mempty = Leaf
  mconcat trees = unions trees

instance Functor (Map k) where
  fmap f tree = Transform.map f tree

instance Foldable (Map k) where
  foldMap f tree = Fold.foldMapWithKey (\_ x -> f x) tree
  foldr f end tree = Fold.foldr f end tree
  foldl f start tree = Fold.foldl f start tree
  foldl' f start tree = Fold.foldl' f start tree
  toList tree = Fold.elems tree
  length tree = size tree
  null tree = size tree == 0

instance Traversable (Map k) where
  traverse f tree = Transform.traverseWithKey (\_ x -> f x) tree

instance (NFData k, NFData a) => NFData (Map k a) where
  rnf tree = rnf (Fold.toList tree)

instance Eq k => Eq1 (Map k) where
  liftEq same left right = liftEq (liftEq same) (Fold.toList left) (Fold.toList right)

instance Ord k => Ord1 (Map k) where
  liftCompare order left right =
    liftCompare (liftCompare order) (Fold.toList left) (Fold.toList right)

instance Show k => Show1 (Map k) where
  liftShowsPrec one several precedence tree =
    showsUnaryWith (const (liftShowList one several)) "fromList" precedence (Fold.toList tree)
