{-# LANGUAGE NoImplicitPrelude #-}

-- | The applicative functors behind accumulating maps.
module Prelude.Accumulate where

import Prelude.Basic
import Prelude.Monad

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
