{-# LANGUAGE NoImplicitPrelude #-}

-- | Containers that can be rebuilt by visiting their elements with effects.
module Prelude.Traversable where

import Prelude.Basic
import Prelude.Foldable
import Prelude.Monad
import Prelude.Monoid
import Prelude.Types

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse visit t = sequenceA (fmap visit t)
  sequenceA t = traverse (\action -> action) t
  mapM visit t = traverse visit t
  sequence t = sequenceA t

instance Traversable [] where
  traverse visit xs = traverseList visit xs
  sequenceA actions = traverseList (\action -> action) actions
  mapM visit xs = traverseList visit xs
  sequence actions = traverseList (\action -> action) actions

traverseList :: Applicative f => (a -> f b) -> [a] -> f [b]
traverseList _ [] = pure []
traverseList visit (x : xs) = liftA2 (:) (visit x) (traverseList visit xs)

instance Traversable NonEmpty where
  traverse visit ~(x :| xs) = liftA2 (:|) (visit x) (traverseList visit xs)

instance Traversable Maybe where
  traverse _ Nothing = pure Nothing
  traverse visit (Just a) = fmap Just (visit a)

instance Traversable (Either e) where
  traverse _ (Left e) = pure (Left e)
  traverse visit (Right a) = fmap Right (visit a)

instance Traversable ((,) w) where
  traverse visit (w, a) = fmap (\b -> (w, b)) (visit a)
