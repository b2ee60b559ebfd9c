-- | Containers whose elements can be visited in order.
module Data.Foldable
  ( Foldable (fold, foldMap, foldMap', foldr, foldr', foldl, foldl', foldr1, foldl1, toList, null),
    Foldable (length, elem, maximum, minimum, sum, product),
    foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum,
    concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Prelude.Basic (outsideDomain)
import Prelude.Foldable
import Prelude.Monad

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM step start t = foldListM step start (foldr (:) [] t)

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM step end t = foldListM (\total a -> step a total) end (foldl (\seen a -> a : seen) [] t)

foldListM :: Monad m => (b -> a -> m b) -> b -> [a] -> m b
foldListM _ total [] = return total
foldListM step total (a : as) = step total a >>= \next -> foldListM step next as

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ visit t = foldr (\a rest -> visit a *> rest) (pure ()) t

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ t visit = traverse_ visit t

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ t visit = mapM_ visit t

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ t = foldr (*>) (pure ()) t

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum t = foldr (<|>) empty t

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum t = asum t

maximumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order t = case toListByFoldl t of
  first : rest -> foldl' (\best a -> if order best a == GT then best else a) first rest
  [] -> outsideDomain "maximumBy: empty structure"

minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
minimumBy order t = case toListByFoldl t of
  first : rest -> foldl' (\best a -> if order best a == GT then a else best) first rest
  [] -> outsideDomain "minimumBy: empty structure"

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find test t = foldrElements (\a later -> if test a then Just a else later) Nothing (foldMap One t)
