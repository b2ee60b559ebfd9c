-- | A set is a map from its members to nothing of interest.
module Data.Set.Internal (Set (..), fromList) where

import Control.DeepSeq (NFData (..))
import Data.Foldable (Foldable (..))
import Data.Functor.Classes
import Data.Map.Internal.Combine (union)
import Data.Map.Internal.Fold (foldMapWithKey, foldlWithKey, foldlWithKey', foldrWithKey, keys)
import Data.Map.Internal.Instances
import Data.Map.Internal.Query (findMax, findMin)
import Data.Map.Internal.Tree
import qualified Data.Map.Internal.Update as Map

newtype Set a = Set (Map a ())

fromList :: Ord a => [a] -> Set a
fromList members = Set (foldl' (\tree x -> Map.insert x () tree) Leaf members)

instance Eq a => Eq (Set a) where
  Set first == Set second = size first == size second && keys first == keys second

instance Ord a => Ord (Set a) where
  compare (Set first) (Set second) = compare (keys first) (keys second)

instance Show a => Show (Set a) where
  showsPrec precedence (Set tree) = showsFromList precedence (keys tree)

instance (Read a, Ord a) => Read (Set a) where
  readsPrec precedence = readsFromList fromList precedence

instance Ord a => Semigroup (Set a) where
  Set first <> Set second = Set (union first second)

instance Ord a => Monoid (Set a) where
  mempty = Set Leaf

instance Foldable Set where
  foldMap f (Set tree) = foldMapWithKey (\x _ -> f x) tree
  foldr f end (Set tree) = foldrWithKey (\x _ rest -> f x rest) end tree
  foldl f start (Set tree) = foldlWithKey (\total x _ -> f total x) start tree
  foldl' f start (Set tree) = foldlWithKey' (\total x _ -> f total x) start tree
  toList (Set tree) = keys tree
  length (Set tree) = size tree
  null (Set tree) = size tree == 0
  minimum (Set tree) = fst (findMin tree)
  maximum (Set tree) = fst (findMax tree)

instance NFData a => NFData (Set a) where
  rnf (Set tree) = rnf (keys tree)

instance Eq1 Set where
  liftEq same left right = liftEq same (toList left) (toList right)

instance Ord1 Set where
  liftCompare order left right = liftCompare order (toList left) (toList right)

instance Show1 Set where
  liftShowsPrec _ several precedence items =
    showsUnaryWith (const several) "fromList" precedence (toList items)
