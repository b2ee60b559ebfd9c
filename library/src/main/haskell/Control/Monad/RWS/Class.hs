{-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}

-- | Monads with an environment, an output and a state at once.
module Control.Monad.RWS.Class (MonadRWS, module Classes) where

import Control.Monad.Reader.Class as Classes
import Control.Monad.State.Class as Classes
import Control.Monad.Trans.Except (ExceptT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.Maybe (MaybeT)
import Control.Monad.Trans.RWS.Lazy (RWST)
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import Control.Monad.Writer.Class as Classes

class
  (Monoid w, MonadReader r m, MonadWriter w m, MonadState s m) =>
  MonadRWS r w s m | m -> r, m -> w, m -> s

instance (Monoid w, Monad m) => MonadRWS r w s (RWST r w s m)

instance (Monoid w, Monad m) => MonadRWS r w s (StrictRWS.RWST r w s m)

instance MonadRWS r w s m => MonadRWS r w s (ExceptT e m)

instance MonadRWS r w s m => MonadRWS r w s (IdentityT m)

instance MonadRWS r w s m => MonadRWS r w s (MaybeT m)
