-- | Containers that can be rebuilt by visiting their elements with effects.
module Data.Traversable
  ( Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault
  ) where

import Prelude.Accumulate

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for t visit = traverse visit t

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM t visit = mapM visit t

mapAccumL :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL step start t = case traverse (\a -> Forwards (\state -> step state a)) t of
  Forwards run -> run start

mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumR step end t = case traverse (\a -> Backwards (\state -> step state a)) t of
  Backwards run -> run end

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f t = case traverse (\a -> Plain (f a)) t of Plain mapped -> mapped

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f t = case traverse (\a -> Summary (f a)) t of Summary total -> total

newtype Plain a = Plain a

instance Functor Plain where
  fmap f (Plain a) = Plain (f a)

instance Applicative Plain where
  pure a = Plain a
  Plain f <*> Plain a = Plain (f a)

newtype Summary m a = Summary m

instance Functor (Summary m) where
  fmap _ (Summary m) = Summary m

instance Monoid m => Applicative (Summary m) where
  pure _ = Summary mempty
  Summary m <*> Summary n = Summary (mappend m n)
