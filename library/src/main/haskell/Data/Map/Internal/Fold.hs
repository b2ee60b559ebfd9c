-- | Folding a map, and listing its contents.
module Data.Map.Internal.Fold where

import Data.Map.Internal.Tree
import Prelude hiding (foldl, foldr)

foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey _ end Leaf = end
foldrWithKey f end (Branch _ key x left right) =
  foldrWithKey f (f key x (foldrWithKey f end right)) left

foldlWithKey :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey _ start Leaf = start
foldlWithKey f start (Branch _ key x left right) =
  foldlWithKey f (f (foldlWithKey f start left) key x) right

foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey' _ end Leaf = end
foldrWithKey' f end (Branch _ key x left right) =
  let later = f key x $! foldrWithKey' f end right in later `seq` foldrWithKey' f later left

foldlWithKey' :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey' _ start Leaf = start
foldlWithKey' f start (Branch _ key x left right) =
  let earlier = (f $! foldlWithKey' f start left) key x
   in earlier `seq` foldlWithKey' f earlier right

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey _ Leaf = mempty
foldMapWithKey f (Branch _ key x Leaf Leaf) = f key x
foldMapWithKey f (Branch _ key x left right) =
  foldMapWithKey f left <> f key x <> foldMapWithKey f right

foldr, foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr f end tree = foldrWithKey (\_ x rest -> f x rest) end tree
foldr' f end tree = foldrWithKey' (\_ x rest -> f x rest) end tree

foldl, foldl' :: (a -> b -> a) -> a -> Map k b -> a
foldl f start tree = foldlWithKey (\total _ x -> f total x) start tree
foldl' f start tree = foldlWithKey' (\total _ x -> f total x) start tree

elems :: Map k a -> [a]
elems tree = foldrWithKey (\_ x rest -> x : rest) [] tree

keys :: Map k a -> [k]
keys tree = foldrWithKey (\key _ rest -> key : rest) [] tree

toList, assocs, toAscList, toDescList :: Map k a -> [(k, a)]
toList tree = foldrWithKey (\key x rest -> (key, x) : rest) [] tree
assocs tree = toList tree
toAscList tree = toList tree
toDescList tree = foldlWithKey (\rest key x -> (key, x) : rest) [] tree
