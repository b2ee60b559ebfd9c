-- | Maps from integers that evaluate the values that they accumulate. The other functions are the
-- lazy ones, which give the same result wherever a strict one gives any.
module Data.IntMap.Strict (module Data.IntMap.Strict, module Data.IntMap.Lazy) where

import qualified Data.Foldable as Foldable
import Data.IntMap.Internal
import Data.IntMap.Lazy hiding
  ( adjust, alter, fromList, fromListWith, insert, insertWith, insertWithKey, map, mapWithKey
  , singleton, unionWith, unionsWith, update
  )
import qualified Data.Map.Strict as Strict
import Prelude hiding (map)

singleton :: Key -> a -> IntMap a
singleton key x = IntMap (Strict.singleton key x)

fromList :: [(Key, a)] -> IntMap a
fromList entries = IntMap (Strict.fromList entries)

fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f entries = IntMap (Strict.fromListWith f entries)

insert :: Key -> a -> IntMap a -> IntMap a
insert key x (IntMap tree) = IntMap (Strict.insert key x tree)

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f key x (IntMap tree) = IntMap (Strict.insertWith f key x tree)

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f key x (IntMap tree) = IntMap (Strict.insertWithKey f key x tree)

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f key (IntMap tree) = IntMap (Strict.adjust f key tree)

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f key (IntMap tree) = IntMap (Strict.update f key tree)

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f key (IntMap tree) = IntMap (Strict.alter f key tree)

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f (IntMap first) (IntMap second) = IntMap (Strict.unionWith f first second)

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f trees = Foldable.foldl' (unionWith f) empty trees

map :: (a -> b) -> IntMap a -> IntMap b
map f (IntMap tree) = IntMap (Strict.map f tree)

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f (IntMap tree) = IntMap (Strict.mapWithKey f tree)
