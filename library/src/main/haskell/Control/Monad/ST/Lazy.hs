{-# LANGUAGE RankNTypes #-}

-- | State threads that run only as far as their results are needed.
module Control.Monad.ST.Lazy
  ( ST, runST, fixST, strictToLazyST, lazyToStrictST, RealWorld, stToIO
  ) where

import qualified Control.Monad.ST as Strict
import Control.Monad.Fix
import Prelude.Primitive
import Prelude.ST (RealWorld)
import qualified Prelude.ST as Strict (ST (..))
import Prelude.Types

-- | Evaluating the token that a step gives runs that step and all those before it.
newtype ST s a = ST (() -> (a, ()))

runST :: (forall s. ST s a) -> a
runST computation = fst (step computation ())

step :: ST s a -> () -> (a, ())
step (ST m) before = m before

instance Functor (ST s) where
  fmap f m = m >>= \a -> pure (f a)

instance Applicative (ST s) where
  pure a = ST (\before -> (a, before))
  m <*> n = m >>= \f -> fmap f n

instance Monad (ST s) where
  m >>= next = ST (\before -> let (a, after) = step m before in step (next a) after)

instance MonadFail (ST s) where
  fail message = error message

instance MonadFix (ST s) where
  mfix f = fixST f

fixST :: (a -> ST s a) -> ST s a
fixST f = ST (\before -> fix (\result -> step (f (fst result)) before))

strictToLazyST :: Strict.ST s a -> ST s a
strictToLazyST (Strict.ST m) = ST (\() -> case m (primWorld ()) of Res a -> (a, ()))

lazyToStrictST :: ST s a -> Strict.ST s a
lazyToStrictST m = Strict.ST (\_ -> case step m () of (a, ()) -> Res a)

stToIO :: ST RealWorld a -> IO a
stToIO m = Strict.stToIO (lazyToStrictST m)
