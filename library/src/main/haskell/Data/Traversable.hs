-- | Containers that can be rebuilt by visiting their elements with effects.
module Data.Traversable
  ( Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault
  ) where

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

-- | Threads a state from left to right.
newtype Forwards s a = Forwards (s -> (s, a))

instance Functor (Forwards s) where
  fmap f (Forwards run) = Forwards (\state -> let (next, a) = run state in (next, f a))

instance Applicative (Forwards s) where
  pure a = Forwards (\state -> (state, a))
  Forwards left <*> Forwards right = Forwards $ \state ->
    let (middle, f) = left state
        (final, a) = right middle
     in (final, f a)

-- | Threads a state from right to left.
newtype Backwards s a = Backwards (s -> (s, a))

instance Functor (Backwards s) where
  fmap f (Backwards run) = Backwards (\state -> let (next, a) = run state in (next, f a))

instance Applicative (Backwards s) where
  pure a = Backwards (\state -> (state, a))
  Backwards left <*> Backwards right = Backwards $ \state ->
    let (middle, a) = right state
        (final, f) = left middle
     in (final, f a)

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
