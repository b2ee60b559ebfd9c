-- | Transactions for threads that never interrupt each other: writes happen at once, and a journal
-- undoes them if the transaction is abandoned.
module Control.Concurrent.STM.Internal
  ( STM, atomically, retry, orElse, check, throwSTM, catchSTM
  , TVar, newTVar, newTVarIO, readTVar, readTVarIO, writeTVar
  ) where

import Control.Applicative (Alternative (..))
import Control.Exception (BlockedIndefinitelyOnSTM (..), Exception, catch, onException, throwIO)
import Control.Monad (MonadPlus, join)
import Data.IORef
import Prelude.Threads (runAnother)

-- | Gives 'Nothing' when it retries.
newtype STM a = STM (Journal -> IO (Maybe a))

-- | Holds the action that restores every variable written so far.
type Journal = IORef (IO ())

newtype TVar a = TVar (IORef a)

instance Eq (TVar a) where
  TVar first == TVar second = first == second

instance Functor STM where
  fmap f action = action >>= \x -> pure (f x)

instance Applicative STM where
  pure x = STM (\_ -> return (Just x))
  function <*> argument = function >>= \f -> fmap f argument

instance Monad STM where
  action >>= next = STM (\journal -> perform action journal >>= continue journal)
    where
      continue _ Nothing = return Nothing
      continue journal (Just x) = perform (next x) journal

instance Alternative STM where
  empty = retry
  first <|> second = orElse first second

instance MonadPlus STM

perform :: STM a -> Journal -> IO (Maybe a)
perform (STM run) journal = run journal

-- | Leaves no trace if the action retries or throws.
nested :: STM a -> Journal -> IO (Maybe a)
nested action outer = do
  inner <- newIORef (return ())
  let undo = join (readIORef inner)
  outcome <- perform action inner `onException` undo
  case outcome of
    Nothing -> undo
    Just _ -> modifyIORef outer (undo >>)
  return outcome

-- | A transaction that retries lets another thread run, and then starts again.
atomically :: STM a -> IO a
atomically action = do
  outcome <- newIORef (return ()) >>= nested action
  case outcome of
    Just x -> return x
    Nothing -> do
      progressed <- runAnother
      if progressed then atomically action else throwIO BlockedIndefinitelyOnSTM

retry :: STM a
retry = STM (\_ -> return Nothing)

orElse :: STM a -> STM a -> STM a
orElse first second =
  STM (\journal -> nested first journal >>= maybe (perform second journal) (return . Just))

check :: Bool -> STM ()
check holds = if holds then pure () else retry

throwSTM :: Exception e => e -> STM a
throwSTM problem = STM (\_ -> throwIO problem)

catchSTM :: Exception e => STM a -> (e -> STM a) -> STM a
catchSTM action handler =
  STM (\journal -> nested action journal `catch` \problem -> perform (handler problem) journal)

newTVar :: a -> STM (TVar a)
newTVar x = STM (\_ -> fmap Just (newTVarIO x))

newTVarIO :: a -> IO (TVar a)
newTVarIO x = fmap TVar (newIORef x)

readTVar :: TVar a -> STM a
readTVar variable = STM (\_ -> fmap Just (readTVarIO variable))

readTVarIO :: TVar a -> IO a
readTVarIO (TVar reference) = readIORef reference

writeTVar :: TVar a -> a -> STM ()
writeTVar (TVar reference) new = STM $ \journal -> do
  old <- readIORef reference
  modifyIORef journal (writeIORef reference old >>)
  fmap Just (writeIORef reference new)
