{-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}

-- | Monads that accumulate an output somewhere in their stack of transformers.
module Control.Monad.Writer.Class (MonadWriter (..), listens, censor) where

import Control.Monad.Trans.Class (lift)
import qualified Control.Monad.Trans.Except as Except
import Control.Monad.Trans.Identity (IdentityT, mapIdentityT)
import qualified Control.Monad.Trans.Maybe as Maybe
import qualified Control.Monad.Trans.RWS.Lazy as RWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import Control.Monad.Trans.Reader (ReaderT, mapReaderT)
import qualified Control.Monad.Trans.State.Lazy as State
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as Writer
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  writer step = tell (snd step) >> return (fst step)

  tell :: w -> m ()
  tell output = writer ((), output)

  listen :: m a -> m (a, w)

  pass :: m (a, w -> w) -> m a

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens view action = listen action >>= \heard -> return (fst heard, view (snd heard))

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor edit action = pass (action >>= \x -> return (x, edit))

instance Monoid w => MonadWriter w ((,) w) where
  tell output = (output, ())
  listen ~(output, x) = (output, (x, output))
  pass ~(output, (x, edit)) = (edit output, x)

instance (Monoid w, Monad m) => MonadWriter w (Writer.WriterT w m) where
  writer step = Writer.writer step
  tell output = Writer.tell output
  listen action = Writer.listen action
  pass action = Writer.pass action

instance (Monoid w, Monad m) => MonadWriter w (StrictWriter.WriterT w m) where
  writer step = StrictWriter.writer step
  tell output = StrictWriter.tell output
  listen action = StrictWriter.listen action
  pass action = StrictWriter.pass action

instance (Monoid w, Monad m) => MonadWriter w (RWS.RWST r w s m) where
  writer step = RWS.writer step
  tell output = RWS.tell output
  listen action = RWS.listen action
  pass action = RWS.pass action

instance (Monoid w, Monad m) => MonadWriter w (StrictRWS.RWST r w s m) where
  writer step = StrictRWS.writer step
  tell output = StrictRWS.tell output
  listen action = StrictRWS.listen action
  pass action = StrictRWS.pass action

instance MonadWriter w m => MonadWriter w (Except.ExceptT e m) where
  tell output = lift (tell output)
  listen action = Except.liftListen listen action
  pass action = Except.liftPass pass action

instance MonadWriter w m => MonadWriter w (IdentityT m) where
  tell output = lift (tell output)
  listen action = mapIdentityT listen action
  pass action = mapIdentityT pass action

instance MonadWriter w m => MonadWriter w (Maybe.MaybeT m) where
  tell output = lift (tell output)
  listen action = Maybe.liftListen listen action
  pass action = Maybe.liftPass pass action

instance MonadWriter w m => MonadWriter w (ReaderT r m) where
  tell output = lift (tell output)
  listen action = mapReaderT listen action
  pass action = mapReaderT pass action

instance MonadWriter w m => MonadWriter w (State.StateT s m) where
  tell output = lift (tell output)
  listen action = State.liftListen listen action
  pass action = State.liftPass pass action

instance MonadWriter w m => MonadWriter w (StrictState.StateT s m) where
  tell output = lift (tell output)
  listen action = StrictState.liftListen listen action
  pass action = StrictState.liftPass pass action
