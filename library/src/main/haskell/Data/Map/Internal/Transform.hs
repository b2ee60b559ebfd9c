-- | Changing every value of a map, without evaluating the results.
module Data.Map.Internal.Transform where

import Control.Applicative (liftA3)
import Data.Map.Internal.Tree
import Prelude hiding (map)

map :: (a -> b) -> Map k a -> Map k b
map _ Leaf = Leaf
map f (Branch count key x left right) = Branch count key (f x) (map f left) (map f right)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey _ Leaf = Leaf
mapWithKey f (Branch count key x left right) =
  Branch count key (f key x) (mapWithKey f left) (mapWithKey f right)

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey _ Leaf = pure Leaf
traverseWithKey f (Branch count key x left right) =
  liftA3 rebuild (traverseWithKey f left) (f key x) (traverseWithKey f right)
  where
    rebuild newLeft y newRight = Branch count key y newLeft newRight

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f tree = fmap (mapMaybe id) (traverseWithKey f tree)

mapAccum :: (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccum f start tree = mapAccumWithKey (\total _ x -> f total x) start tree

mapAccumWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumWithKey _ start Leaf = (start, Leaf)
mapAccumWithKey f start (Branch count key x left right) = (end, Branch count key y low high)
  where
    (before, low) = mapAccumWithKey f start left
    (after, y) = f before key x
    (end, high) = mapAccumWithKey f after right

mapAccumRWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumRWithKey _ start Leaf = (start, Leaf)
mapAccumRWithKey f start (Branch count key x left right) = (end, Branch count key y low high)
  where
    (before, high) = mapAccumRWithKey f start right
    (after, y) = f before key x
    (end, low) = mapAccumRWithKey f after left

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f tree = mapMaybeWithKey (\_ x -> f x) tree

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey _ Leaf = Leaf
mapMaybeWithKey f (Branch _ key x left right) =
  joinMaybe key (f key x) (mapMaybeWithKey f left) (mapMaybeWithKey f right)

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f tree = mapEitherWithKey (\_ x -> f x) tree

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f tree =
  (mapMaybe (either Just (\_ -> Nothing)) sorted, mapMaybe (either (\_ -> Nothing) Just) sorted)
  where
    sorted = mapWithKey f tree
