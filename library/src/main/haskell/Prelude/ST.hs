{-# LANGUAGE NoImplicitPrelude #-}
{-# LANGUAGE RankNTypes #-}

-- | State that cannot be seen from outside, and the references that hold it.
module Prelude.ST where

import Prelude
import Prelude.Monad
import Prelude.Primitive
import Prelude.Types

newtype ST s a = ST (World -> Res a)

data RealWorld

-- | A cell, with a number that tells it from all others.
data STRef s a = STRef !Int !(Cell a)

instance Eq (STRef s a) where
  STRef a _ == STRef b _ = a == b

runST :: (forall s. ST s a) -> a
runST computation = runState computation

runState :: ST s a -> a
runState (ST m) = case m (primWorld ()) of Res a -> a

instance Functor (ST s) where
  fmap f (ST m) = ST (\world -> case m world of Res a -> Res (f a))
  a <$ ST m = ST (\world -> case m world of Res _ -> Res a)

instance Applicative (ST s) where
  pure a = ST (\_ -> Res a)
  ST m <*> ST n = ST (\world -> case m world of Res f -> case n world of Res a -> Res (f a))
  liftA2 f (ST m) (ST n) =
    ST (\world -> case m world of Res a -> case n world of Res b -> Res (f a b))
  ST m *> ST n = ST (\world -> case m world of Res _ -> n world)

instance Monad (ST s) where
  ST m >>= next = ST (\world -> case m world of Res a -> case next a of ST n -> n world)
  ST m >> ST n = ST (\world -> case m world of Res _ -> n world)
  return a = ST (\_ -> Res a)

instance MonadFail (ST s) where
  fail message = error message

instance Semigroup a => Semigroup (ST s a) where
  m <> n = liftA2 (<>) m n

instance Monoid a => Monoid (ST s a) where
  mempty = pure mempty

instance Show (ST s a) where
  show _ = "<<ST action>>"
