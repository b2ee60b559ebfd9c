-- | Monads.
module Control.Monad
  ( Functor (..), Monad (..), MonadFail (..), MonadPlus (..), mapM, mapM_, forM, forM_, sequence,
    sequence_, (=<<), (>=>), (<=<), forever, void, join, msum, mfilter, filterM, mapAndUnzipM,
    zipWithM, zipWithM_, foldM, foldM_, replicateM, replicateM_, guard, when, unless, liftM, liftM2,
    liftM3, liftM4, liftM5, ap, (<$!>)
  ) where

import Data.Foldable (foldlM, forM_, msum, sequenceA_)
import Data.Functor (void)
import Data.Traversable (forM)
import Prelude.Monad

infixl 4 <$!>
infixr 1 >=>, <=<

(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(first >=> second) a = first a >>= second

(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
(second <=< first) a = first a >>= second

(<$!>) :: Monad m => (a -> b) -> m a -> m b
f <$!> m = m >>= \a -> return $! f a

join :: Monad m => m (m a) -> m a
join outer = outer >>= \inner -> inner

forever :: Applicative f => f a -> f b
forever action = let again = action *> again in again

guard :: Alternative f => Bool -> f ()
guard condition = if condition then pure () else empty

when :: Applicative f => Bool -> f () -> f ()
when condition action = if condition then action else pure ()

unless :: Applicative f => Bool -> f () -> f ()
unless condition action = if condition then pure () else action

mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter keep m = m >>= \a -> if keep a then return a else mzero

filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
filterM _ [] = pure []
filterM keep (a : as) =
  liftA2 (\kept rest -> if kept then a : rest else rest) (keep a) (filterM keep as)

mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mapAndUnzipM visit as = fmap unzip (traverse visit as)

zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM visit as bs = sequenceA (zipWith visit as bs)

zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
zipWithM_ visit as bs = sequenceA_ (zipWith visit as bs)

foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM step start t = foldlM step start t

foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ step start t = foldlM step start t >> return ()

replicateM :: Applicative m => Int -> m a -> m [a]
replicateM count action
  | count <= 0 = pure []
  | otherwise = liftA2 (:) action (replicateM (count - 1) action)

replicateM_ :: Applicative m => Int -> m a -> m ()
replicateM_ count action = if count <= 0 then pure () else action *> replicateM_ (count - 1) action

ap :: Monad m => m (a -> b) -> m a -> m b
ap mf ma = mf >>= \f -> ma >>= \a -> return (f a)

liftM :: Monad m => (a -> r) -> m a -> m r
liftM f ma = ma >>= \a -> return (f a)

liftM2 :: Monad m => (a -> b -> r) -> m a -> m b -> m r
liftM2 f ma mb = ma >>= \a -> liftM (f a) mb

liftM3 :: Monad m => (a -> b -> c -> r) -> m a -> m b -> m c -> m r
liftM3 f ma mb mc = ma >>= \a -> liftM2 (f a) mb mc

liftM4 :: Monad m => (a -> b -> c -> d -> r) -> m a -> m b -> m c -> m d -> m r
liftM4 f ma mb mc md = ma >>= \a -> liftM3 (f a) mb mc md

liftM5 :: Monad m => (a -> b -> c -> d -> e -> r) -> m a -> m b -> m c -> m d -> m e -> m r
liftM5 f ma mb mc md me = ma >>= \a -> liftM4 (f a) mb mc md me
