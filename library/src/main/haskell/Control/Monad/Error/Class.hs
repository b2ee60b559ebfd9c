{-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}

-- | Monads in which an error can be thrown and caught.
module Control.Monad.Error.Class (MonadError (..), liftEither) where

import Control.Exception (IOException, catch)
import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Except (ExceptT, catchE, throwE)
import qualified Control.Monad.Trans.Identity as Identity
import qualified Control.Monad.Trans.Maybe as Maybe
import qualified Control.Monad.Trans.RWS.Lazy as RWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State.Lazy as State
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as Writer
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a
liftEither (Left problem) = throwError problem
liftEither (Right x) = return x

instance MonadError IOException IO where
  throwError problem = ioError problem
  catchError action handler = catch action handler

instance MonadError () Maybe where
  throwError () = Nothing
  catchError Nothing handler = handler ()
  catchError success _ = success

instance MonadError e (Either e) where
  throwError problem = Left problem
  catchError (Left problem) handler = handler problem
  catchError (Right x) _ = Right x

instance Monad m => MonadError e (ExceptT e m) where
  throwError problem = throwE problem
  catchError action handler = catchE action handler

instance MonadError e m => MonadError e (Identity.IdentityT m) where
  throwError problem = lift (throwError problem)
  catchError action handler = Identity.liftCatch catchError action handler

instance MonadError e m => MonadError e (Maybe.MaybeT m) where
  throwError problem = lift (throwError problem)
  catchError action handler = Maybe.liftCatch catchError action handler

instance MonadError e m => MonadError e (Reader.ReaderT r m) where
  throwError problem = lift (throwError problem)
  catchError action handler = Reader.liftCatch catchError action handler

instance (Monoid w, MonadError e m) => MonadError e (RWS.RWST r w s m) where
  throwError problem = lift (throwError problem)
  catchError action handler = RWS.liftCatch catchError action handler

instance (Monoid w, MonadError e m) => MonadError e (StrictRWS.RWST r w s m) where
  throwError problem = lift (throwError problem)
  catchError action handler = StrictRWS.liftCatch catchError action handler

instance MonadError e m => MonadError e (State.StateT s m) where
  throwError problem = lift (throwError problem)
  catchError action handler = State.liftCatch catchError action handler

instance MonadError e m => MonadError e (StrictState.StateT s m) where
  throwError problem = lift (throwError problem)
  catchError action handler = StrictState.liftCatch catchError action handler

instance (Monoid w, MonadError e m) => MonadError e (Writer.WriterT w m) where
  throwError problem = lift (throwError problem)
  catchError action handler = Writer.liftCatch catchError action handler

instance (Monoid w, MonadError e m) => MonadError e (StrictWriter.WriterT w m) where
  throwError problem = lift (throwError problem)
  catchError action handler = StrictWriter.liftCatch catchError action handler
