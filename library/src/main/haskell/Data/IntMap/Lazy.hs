-- | Maps from integers that store their values unevaluated.
module Data.IntMap.Lazy (module Data.IntMap.Lazy, module Data.IntMap.Internal.Shared) where

import Data.Bifunctor (bimap)
import qualified Data.Foldable as Foldable
import Data.IntMap.Internal
import Data.IntMap.Internal.Shared
import qualified Data.Map.Lazy as Map
import Prelude hiding (lookup, map)

singleton :: Key -> a -> IntMap a
singleton key x = IntMap (Map.singleton key x)

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f (IntSet members) = IntMap (Map.fromSet f members)

fromList, fromAscList, fromDistinctAscList :: [(Key, a)] -> IntMap a
fromList entries = IntMap (Map.fromList entries)
fromAscList entries = IntMap (Map.fromAscList entries)
fromDistinctAscList entries = IntMap (Map.fromDistinctAscList entries)

fromListWith, fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f entries = IntMap (Map.fromListWith f entries)
fromAscListWith f entries = IntMap (Map.fromAscListWith f entries)

fromListWithKey, fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey f entries = IntMap (Map.fromListWithKey f entries)
fromAscListWithKey f entries = IntMap (Map.fromAscListWithKey f entries)

insert :: Key -> a -> IntMap a -> IntMap a
insert key x (IntMap tree) = IntMap (Map.insert key x tree)

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f key x (IntMap tree) = IntMap (Map.insertWith f key x tree)

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f key x (IntMap tree) = IntMap (Map.insertWithKey f key x tree)

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f key x (IntMap tree) = fmap IntMap (Map.insertLookupWithKey f key x tree)

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f key (IntMap tree) = IntMap (Map.adjust f key tree)

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f key (IntMap tree) = IntMap (Map.adjustWithKey f key tree)

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f key (IntMap tree) = IntMap (Map.update f key tree)

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f key (IntMap tree) = IntMap (Map.updateWithKey f key tree)

updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f key tree = (lookup key tree, updateWithKey f key tree)

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f key (IntMap tree) = IntMap (Map.alter f key tree)

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f key (IntMap tree) = fmap IntMap (Map.alterF f key tree)

updateMin, updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f (IntMap tree) = IntMap (Map.updateMin f tree)
updateMax f (IntMap tree) = IntMap (Map.updateMax f tree)

updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f (IntMap tree) = IntMap (Map.updateMinWithKey f tree)
updateMaxWithKey f (IntMap tree) = IntMap (Map.updateMaxWithKey f tree)

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f (IntMap first) (IntMap second) = IntMap (Map.unionWith f first second)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f (IntMap first) (IntMap second) = IntMap (Map.unionWithKey f first second)

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f trees = Foldable.foldl' (unionWith f) empty trees

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith f (IntMap first) (IntMap second) = IntMap (Map.differenceWith f first second)

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f (IntMap first) (IntMap second) = IntMap (Map.differenceWithKey f first second)

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f (IntMap first) (IntMap second) = IntMap (Map.intersectionWith f first second)

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f (IntMap first) (IntMap second) =
  IntMap (Map.intersectionWithKey f first second)

mergeWithKey ::
  (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a ->
  IntMap b -> IntMap c
mergeWithKey both onlyFirst onlySecond (IntMap first) (IntMap second) =
  IntMap (Map.mergeWithKey both (underneath onlyFirst) (underneath onlySecond) first second)

map :: (a -> b) -> IntMap a -> IntMap b
map f (IntMap tree) = IntMap (Map.map f tree)

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f (IntMap tree) = IntMap (Map.mapWithKey f tree)

traverseWithKey :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
traverseWithKey f (IntMap tree) = fmap IntMap (Map.traverseWithKey f tree)

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f (IntMap tree) = fmap IntMap (Map.traverseMaybeWithKey f tree)

mapAccum :: (a -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccum f start (IntMap tree) = fmap IntMap (Map.mapAccum f start tree)

mapAccumWithKey, mapAccumRWithKey :: (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumWithKey f start (IntMap tree) = fmap IntMap (Map.mapAccumWithKey f start tree)
mapAccumRWithKey f start (IntMap tree) = fmap IntMap (Map.mapAccumRWithKey f start tree)

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith f change (IntMap tree) = IntMap (Map.mapKeysWith f change tree)

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f (IntMap tree) = IntMap (Map.mapMaybe f tree)

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f (IntMap tree) = IntMap (Map.mapMaybeWithKey f tree)

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f (IntMap tree) = bimap IntMap IntMap (Map.mapEither f tree)

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f (IntMap tree) = bimap IntMap IntMap (Map.mapEitherWithKey f tree)
