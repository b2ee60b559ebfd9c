{-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}

-- | Monads that read an environment somewhere in their stack of transformers.
module Control.Monad.Reader.Class (MonadReader (..), asks) where

import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Cont (ContT, liftLocal)
import Control.Monad.Trans.Except (ExceptT, mapExceptT)
import Control.Monad.Trans.Identity (IdentityT, mapIdentityT)
import Control.Monad.Trans.Maybe (MaybeT, mapMaybeT)
import qualified Control.Monad.Trans.RWS.Lazy as RWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import qualified Control.Monad.Trans.Reader as Reader
import Control.Monad.Trans.State.Lazy (StateT, mapStateT)
import qualified Control.Monad.Trans.State.Strict as StrictState
import Control.Monad.Trans.Writer.Lazy (WriterT, mapWriterT)
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  ask = reader id

  local :: (r -> r) -> m a -> m a

  reader :: (r -> a) -> m a
  reader view = ask >>= \scope -> return (view scope)

asks :: MonadReader r m => (r -> a) -> m a
asks view = reader view

instance MonadReader r ((->) r) where
  ask scope = scope
  local change action scope = action (change scope)
  reader view = view

instance Monad m => MonadReader r (Reader.ReaderT r m) where
  ask = Reader.ask
  local change action = Reader.local change action
  reader view = Reader.reader view

instance (Monad m, Monoid w) => MonadReader r (RWS.RWST r w s m) where
  ask = RWS.ask
  local change action = RWS.local change action
  reader view = RWS.reader view

instance (Monad m, Monoid w) => MonadReader r (StrictRWS.RWST r w s m) where
  ask = StrictRWS.ask
  local change action = StrictRWS.local change action
  reader view = StrictRWS.reader view

instance MonadReader r' m => MonadReader r' (ContT r m) where
  ask = lift ask
  local change action = liftLocal ask local change action

instance MonadReader r m => MonadReader r (ExceptT e m) where
  ask = lift ask
  local change action = mapExceptT (local change) action

instance MonadReader r m => MonadReader r (IdentityT m) where
  ask = lift ask
  local change action = mapIdentityT (local change) action

instance MonadReader r m => MonadReader r (MaybeT m) where
  ask = lift ask
  local change action = mapMaybeT (local change) action

instance MonadReader r m => MonadReader r (StateT s m) where
  ask = lift ask
  local change action = mapStateT (local change) action

instance MonadReader r m => MonadReader r (StrictState.StateT s m) where
  ask = lift ask
  local change action = StrictState.mapStateT (local change) action

instance (Monoid w, MonadReader r m) => MonadReader r (WriterT w m) where
  ask = lift ask
  local change action = mapWriterT (local change) action

instance (Monoid w, MonadReader r m) => MonadReader r (StrictWriter.WriterT w m) where
  ask = lift ask
  local change action = StrictWriter.mapWriterT (local change) action
