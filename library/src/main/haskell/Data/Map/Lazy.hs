-- | Finite maps that store their values unevaluated.
module Data.Map.Lazy (module Data.Map.Lazy, module Exports) where

import qualified Data.Foldable as Foldable
import Data.Map.Internal.Combine as Exports (mergeWithKey)
import Data.Map.Internal.Index as Exports (updateAt)
import Data.Map.Internal.Keys as Exports (fromSet, mapKeysWith)
import Data.Map.Internal.Shared as Exports
import Data.Map.Internal.Transform as Exports
import Data.Map.Internal.Tree as Exports (fromDistinctAscList)
import Data.Map.Internal.Tree (mergeRuns)
import Data.Map.Internal.Update as Exports
import Prelude (Eq (..), Foldable, Maybe (..), Ord, id, reverse)

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f first second = unionWithKey (\_ x y -> f x y) first second

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f first second = mergeWithKey (\key x y -> Just (f key x y)) id id first second

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f trees = Foldable.foldl' (unionWith f) empty trees

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f first second = differenceWithKey (\_ x y -> f x y) first second

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f first second = mergeWithKey f id (\_ -> empty) first second

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f first second = intersectionWithKey (\_ x y -> f x y) first second

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f first second =
  mergeWithKey (\key x y -> Just (f key x y)) (\_ -> empty) (\_ -> empty) first second

fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscList entries = fromAscListWithKey (\_ new _ -> new) entries
fromDescList entries = fromAscListWithKey (\_ _ old -> old) (reverse entries)

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f entries = fromAscListWithKey (\_ new old -> f new old) entries
fromDescListWith f entries = fromDescListWithKey (\_ new old -> f new old) entries

fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f entries = fromDistinctAscList (mergeRuns f entries)
fromDescListWithKey f entries = fromDistinctDescList (mergeRuns f entries)

fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctDescList entries = fromDistinctAscList (reverse entries)
