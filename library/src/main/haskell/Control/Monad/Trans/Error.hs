-- | The older error transformer, whose 'fail' makes an error from a string.
module Control.Monad.Trans.Error
  (Error (..), ErrorList (..), ErrorT (..), mapErrorT, throwError, catchError) where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus)
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Trans.Class

class Error e where
  noMsg :: e
  noMsg = strMsg ""

  strMsg :: String -> e
  strMsg _ = noMsg

class ErrorList a where
  listMsg :: String -> [a]

instance ErrorList Char where
  listMsg message = message

instance ErrorList a => Error [a] where
  strMsg message = listMsg message

instance Error IOError where
  strMsg message = userError message

newtype ErrorT e m a = ErrorT {runErrorT :: m (Either e a)}

instance Functor m => Functor (ErrorT e m) where
  fmap f action = mapErrorT (fmap (fmap f)) action

instance Monad m => Applicative (ErrorT e m) where
  pure x = ErrorT (return (Right x))
  function <*> argument = function `andThen` \f -> fmap f argument

instance (Monad m, Error e) => Monad (ErrorT e m) where
  action >>= next = action `andThen` next

instance (Monad m, Error e) => MonadFail (ErrorT e m) where
  fail message = ErrorT (return (Left (strMsg message)))

instance (Monad m, Error e) => Alternative (ErrorT e m) where
  empty = throwError noMsg
  left <|> right = catchError left (\_ -> right)

instance (Monad m, Error e) => MonadPlus (ErrorT e m)

instance (MonadFix m, Error e) => MonadFix (ErrorT e m) where
  mfix f = ErrorT (mfix (\result -> runErrorT (f (either (\_ -> error "mfix: Left") id result))))

instance (MonadIO m, Error e) => MonadIO (ErrorT e m) where
  liftIO action = lift (liftIO action)

instance MonadTrans (ErrorT e) where
  lift action = ErrorT (fmap Right action)

andThen :: Monad m => ErrorT e m a -> (a -> ErrorT e m b) -> ErrorT e m b
andThen (ErrorT inner) next = ErrorT (inner >>= either (return . Left) (runErrorT . next))

mapErrorT :: (m (Either e a) -> n (Either e' b)) -> ErrorT e m a -> ErrorT e' n b
mapErrorT f (ErrorT inner) = ErrorT (f inner)

throwError :: Monad m => e -> ErrorT e m a
throwError problem = ErrorT (return (Left problem))

catchError :: Monad m => ErrorT e m a -> (e -> ErrorT e m a) -> ErrorT e m a
catchError (ErrorT inner) handler = ErrorT (inner >>= either (runErrorT . handler) (return . Right))
