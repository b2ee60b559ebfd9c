-- | Finite maps that evaluate each value as they store it.
module Data.Map.Strict (module Data.Map.Strict, module Data.Map.Internal.Shared) where

import qualified Data.Foldable as Foldable
import Data.Map.Internal.Force
import Data.Map.Internal.Shared
import qualified Data.Map.Lazy as Lazy
import Data.Set.Internal (Set)
import Prelude hiding (map)

singleton :: k -> a -> Map k a
singleton key x = Lazy.singleton key $! x

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key x tree = x `seq` Lazy.insert key x tree

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f key x tree = forceAt key (Lazy.insertWith f key x tree)

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f key x tree = insertWith (f key) key x tree

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f key x tree = fmap (forceAt key) (Lazy.insertLookupWithKey f key x tree)

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f key tree = Lazy.update (\x -> Just $! f x) key tree

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f key tree = forceAt key (Lazy.adjustWithKey f key tree)

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f key tree = Lazy.update (\x -> forceJust (f x)) key tree

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f key tree = forceAt key (Lazy.updateWithKey f key tree)

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f key tree = fmap (forceAt key) (Lazy.updateLookupWithKey f key tree)

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f key tree = Lazy.alter (\old -> forceJust (f old)) key tree

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f key tree = Lazy.alterF (\old -> fmap forceJust (f old)) key tree

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f position tree = Lazy.updateAt (\key x -> forceJust (f key x)) position tree

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f tree = updateMinWithKey (\_ x -> f x) tree
updateMax f tree = updateMaxWithKey (\_ x -> f x) tree

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f tree = Lazy.updateMinWithKey (\key x -> forceJust (f key x)) tree
updateMaxWithKey f tree = Lazy.updateMaxWithKey (\key x -> forceJust (f key x)) tree

mergeWithKey ::
  Ord k =>
  (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) ->
  Map k a -> Map k b -> Map k c
mergeWithKey both onlyFirst onlySecond first second =
  Lazy.mergeWithKey (\key x y -> forceJust (both key x y)) onlyFirst onlySecond first second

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
intersectionWith f first second = forceAll (Lazy.intersectionWith f first second)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f first second = forceAll (Lazy.intersectionWithKey f first second)

map :: (a -> b) -> Map k a -> Map k b
map f tree = forceAll (Lazy.map f tree)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f tree = forceAll (Lazy.mapWithKey f tree)

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey f tree = fmap forceAll (Lazy.traverseWithKey f tree)

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f tree = fmap forceAll (Lazy.traverseMaybeWithKey f tree)

mapAccum :: (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccum f start tree = fmap forceAll (Lazy.mapAccum f start tree)

mapAccumWithKey, mapAccumRWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumWithKey f start tree = fmap forceAll (Lazy.mapAccumWithKey f start tree)
mapAccumRWithKey f start tree = fmap forceAll (Lazy.mapAccumRWithKey f start tree)

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f tree = forceAll (Lazy.mapMaybe f tree)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f tree = forceAll (Lazy.mapMaybeWithKey f tree)

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f tree = mapEitherWithKey (\_ x -> f x) tree

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f tree = case Lazy.mapEitherWithKey f tree of
  (lefts, rights) -> (forceAll lefts, forceAll rights)

mapKeysWith :: Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysWith combine f tree = forceAll (Lazy.mapKeysWith combine f tree)

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f members = forceAll (Lazy.fromSet f members)

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = Foldable.foldl' (\tree (key, x) -> insert key x tree) empty entries

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f entries = fromListWithKey (\_ new old -> f new old) entries

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f entries =
  Foldable.foldl' (\tree (key, x) -> insertWithKey f key x tree) empty entries

fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscList entries = forceAll (Lazy.fromAscList entries)
fromDescList entries = forceAll (Lazy.fromDescList entries)

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f entries = forceAll (Lazy.fromAscListWith f entries)
fromDescListWith f entries = forceAll (Lazy.fromDescListWith f entries)

fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f entries = forceAll (Lazy.fromAscListWithKey f entries)
fromDescListWithKey f entries = forceAll (Lazy.fromDescListWithKey f entries)

fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctAscList entries = forceAll (Lazy.fromDistinctAscList entries)
fromDistinctDescList entries = forceAll (Lazy.fromDistinctDescList entries)
