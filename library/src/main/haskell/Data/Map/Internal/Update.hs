-- | Adding and changing single entries, without evaluating their values.
module Data.Map.Internal.Update where

import Data.List (foldl')
import Data.Map.Internal.Index (updateAt)
import Data.Map.Internal.Query
import Data.Map.Internal.Select (delete)
import Data.Map.Internal.Tree
import Data.Maybe (fromMaybe)
import Prelude hiding (lookup, null)

singleton :: k -> a -> Map k a
singleton key x = Branch 1 key x Leaf Leaf

insert :: Ord k => k -> a -> Map k a -> Map k a
insert newKey new Leaf = singleton newKey new
insert newKey new (Branch count key x left right) = case compare newKey key of
  LT -> rebalance key x (insert newKey new left) right
  EQ -> Branch count newKey new left right
  GT -> rebalance key x left (insert newKey new right)

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith _ newKey new Leaf = singleton newKey new
insertWith f newKey new (Branch count key x left right) = case compare newKey key of
  LT -> rebalance key x (insertWith f newKey new left) right
  EQ -> Branch count newKey (f new x) left right
  GT -> rebalance key x left (insertWith f newKey new right)

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f key new tree = insertWith (f key) key new tree

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f key new tree = (lookup key tree, insertWithKey f key new tree)

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = foldl' (\tree (key, x) -> insert key x tree) Leaf entries

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f entries = foldl' (\tree (key, x) -> insertWith f key x tree) Leaf entries

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f entries = foldl' (\tree (key, x) -> insertWithKey f key x tree) Leaf entries

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f key tree = updateWithKey (\_ x -> Just (f x)) key tree

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f key tree = updateWithKey (\found x -> Just (f found x)) key tree

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f key tree = updateWithKey (\_ x -> f x) key tree

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey _ _ Leaf = Leaf
updateWithKey f wanted (Branch _ key x left right) = case compare wanted key of
  LT -> rebalance key x (updateWithKey f wanted left) right
  EQ -> joinMaybe key (f key x) left right
  GT -> rebalance key x left (updateWithKey f wanted right)

-- | Gives the new value, or the old one if the entry is deleted.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f key tree = (fmap latest (lookup key tree), updated)
  where
    updated = updateWithKey f key tree
    latest old = fromMaybe old (lookup key updated)

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f wanted Leaf = joinMaybe wanted (f Nothing) Leaf Leaf
alter f wanted (Branch _ key x left right) = case compare wanted key of
  LT -> rebalance key x (alter f wanted left) right
  EQ -> joinMaybe key (f (Just x)) left right
  GT -> rebalance key x left (alter f wanted right)

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f key tree = fmap store (f (lookup key tree))
  where
    store Nothing = delete key tree
    store new = alter (\_ -> new) key tree

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f tree = updateMinWithKey (\_ x -> f x) tree
updateMax f tree = updateMaxWithKey (\_ x -> f x) tree

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f tree = if null tree then Leaf else updateAt f 0 tree
updateMaxWithKey f tree = if null tree then Leaf else updateAt f (size tree - 1) tree
