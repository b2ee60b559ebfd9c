-- | Merging two maps, with a tactic for the keys of each alone and one for the keys of both.
module Data.Map.Merge.Lazy
  ( WhenMissing, WhenMatched, SimpleWhenMissing, SimpleWhenMatched, merge, mergeA, dropMissing
  , preserveMissing, mapMissing, mapMaybeMissing, filterMissing, traverseMissing
  , traverseMaybeMissing, zipWithMatched, zipWithMaybeMatched, zipWithAMatched
  , zipWithMaybeAMatched
  ) where

import Data.Functor.Identity (Identity (..))
import Data.Map.Lazy (Map)
import qualified Data.Map.Lazy as Map

newtype WhenMissing f k x y = WhenMissing (k -> x -> f (Maybe y))

newtype WhenMatched f k x y z = WhenMatched (k -> x -> y -> f (Maybe z))

type SimpleWhenMissing = WhenMissing Identity

type SimpleWhenMatched = WhenMatched Identity

merge
  :: Ord k => SimpleWhenMissing k a c -> SimpleWhenMissing k b c -> SimpleWhenMatched k a b c
  -> Map k a -> Map k b -> Map k c
merge onLeft onRight onBoth left right = runIdentity (mergeA onLeft onRight onBoth left right)

mergeA
  :: (Applicative f, Ord k) => WhenMissing f k a c -> WhenMissing f k b c -> WhenMatched f k a b c
  -> Map k a -> Map k b -> f (Map k c)
mergeA (WhenMissing onLeft) (WhenMissing onRight) (WhenMatched onBoth) left right =
  Map.traverseMaybeWithKey (\_ action -> action) actions
  where
    actions =
      Map.mergeWithKey
        (\key a b -> Just (onBoth key a b)) (Map.mapWithKey onLeft) (Map.mapWithKey onRight)
        left right

traverseMaybeMissing :: Applicative f => (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMaybeMissing f = WhenMissing f

traverseMissing :: Applicative f => (k -> x -> f y) -> WhenMissing f k x y
traverseMissing f = WhenMissing (\key x -> fmap Just (f key x))

mapMaybeMissing :: Applicative f => (k -> x -> Maybe y) -> WhenMissing f k x y
mapMaybeMissing f = WhenMissing (\key x -> pure (f key x))

mapMissing :: Applicative f => (k -> x -> y) -> WhenMissing f k x y
mapMissing f = mapMaybeMissing (\key x -> Just (f key x))

filterMissing :: Applicative f => (k -> x -> Bool) -> WhenMissing f k x x
filterMissing keeps = mapMaybeMissing (\key x -> if keeps key x then Just x else Nothing)

dropMissing :: Applicative f => WhenMissing f k x y
dropMissing = mapMaybeMissing (\_ _ -> Nothing)

preserveMissing :: Applicative f => WhenMissing f k x x
preserveMissing = mapMissing (\_ x -> x)

zipWithMaybeAMatched :: (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeAMatched f = WhenMatched f

zipWithAMatched :: Applicative f => (k -> x -> y -> f z) -> WhenMatched f k x y z
zipWithAMatched f = WhenMatched (\key x y -> fmap Just (f key x y))

zipWithMaybeMatched :: Applicative f => (k -> x -> y -> Maybe z) -> WhenMatched f k x y z
zipWithMaybeMatched f = WhenMatched (\key x y -> pure (f key x y))

zipWithMatched :: Applicative f => (k -> x -> y -> z) -> WhenMatched f k x y z
zipWithMatched f = zipWithMaybeMatched (\key x y -> Just (f key x y))
