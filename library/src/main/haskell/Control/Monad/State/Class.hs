{-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}

-- | Monads that hold a state somewhere in their stack of transformers.
module Control.Monad.State.Class (MonadState (..), modify, modify', gets) where

import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Cont (ContT)
import Control.Monad.Trans.Except (ExceptT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.Maybe (MaybeT)
import qualified Control.Monad.Trans.RWS.Lazy as RWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import Control.Monad.Trans.Reader (ReaderT)
import qualified Control.Monad.Trans.State.Lazy as State
import qualified Control.Monad.Trans.State.Strict as StrictState
import Control.Monad.Trans.Writer.Lazy (WriterT)
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter

class Monad m => MonadState s m | m -> s where
  get :: m s
  get = state (\current -> (current, current))

  put :: s -> m ()
  put after = state (\_ -> ((), after))

  state :: (s -> (a, s)) -> m a
  state step = get >>= \before -> let (x, after) = step before in put after >> return x

modify :: MonadState s m => (s -> s) -> m ()
modify change = state (\before -> ((), change before))

modify' :: MonadState s m => (s -> s) -> m ()
modify' change = get >>= \before -> put $! change before

gets :: MonadState s m => (s -> a) -> m a
gets view = get >>= \current -> return (view current)

instance Monad m => MonadState s (State.StateT s m) where
  get = State.get
  put after = State.put after
  state step = State.state step

instance Monad m => MonadState s (StrictState.StateT s m) where
  get = StrictState.get
  put after = StrictState.put after
  state step = StrictState.state step

instance (Monad m, Monoid w) => MonadState s (RWS.RWST r w s m) where
  get = RWS.get
  put after = RWS.put after
  state step = RWS.state step

instance (Monad m, Monoid w) => MonadState s (StrictRWS.RWST r w s m) where
  get = StrictRWS.get
  put after = StrictRWS.put after
  state step = StrictRWS.state step

instance MonadState s m => MonadState s (ContT r m) where
  get = lift get
  put after = lift (put after)
  state step = lift (state step)

instance MonadState s m => MonadState s (ExceptT e m) where
  get = lift get
  put after = lift (put after)
  state step = lift (state step)

instance MonadState s m => MonadState s (IdentityT m) where
  get = lift get
  put after = lift (put after)
  state step = lift (state step)

instance MonadState s m => MonadState s (MaybeT m) where
  get = lift get
  put after = lift (put after)
  state step = lift (state step)

instance MonadState s m => MonadState s (ReaderT r m) where
  get = lift get
  put after = lift (put after)
  state step = lift (state step)

instance (Monoid w, MonadState s m) => MonadState s (WriterT w m) where
  get = lift get
  put after = lift (put after)
  state step = lift (state step)

instance (Monoid w, MonadState s m) => MonadState s (StrictWriter.WriterT w m) where
  get = lift get
  put after = lift (put after)
  state step = lift (state step)
