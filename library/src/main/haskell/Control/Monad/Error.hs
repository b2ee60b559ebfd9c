{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}

-- | The older error monads, with overloaded operations. The instances are here, so that other
-- users of the classes do not depend on this transformer.
module Control.Monad.Error (module Exports) where

import Control.Monad as Exports
import Control.Monad.Error.Class as Exports (MonadError (..))
import Control.Monad.Fix as Exports
import Control.Monad.Reader.Class
import Control.Monad.State.Class
import Control.Monad.Trans as Exports
import Control.Monad.Trans.Error as Exports (Error (..), ErrorT (..), mapErrorT)
import qualified Control.Monad.Trans.Error as Error
import Control.Monad.Writer.Class

instance (Monad m, Error e) => MonadError e (ErrorT e m) where
  throwError problem = Error.throwError problem
  catchError action handler = Error.catchError action handler

instance (Error e, MonadState s m) => MonadState s (ErrorT e m) where
  state step = lift (state step)

instance (Error e, MonadReader r m) => MonadReader r (ErrorT e m) where
  ask = lift ask
  local change action = mapErrorT (local change) action

instance (Error e, MonadWriter w m) => MonadWriter w (ErrorT e m) where
  tell output = lift (tell output)
  listen action = mapErrorT (fmap attach . listen) action
    where
      attach (result, output) = fmap (\x -> (x, output)) result
  pass action = mapErrorT (pass . fmap detach) action
    where
      detach result = (fmap fst result, either (const id) snd result)
