{-# LANGUAGE ExistentialQuantification #-}
{-# LANGUAGE RankNTypes #-}

-- | Raising and handling exceptions. Nothing interrupts a thread, so masking has nothing to do.
module Control.Exception.Base
  ( SomeException (..), Exception (..), IOException, ArithException (..), ArrayException (..),
    SomeAsyncException (..), AsyncException (..), NonTermination (..), PatternMatchFail (..),
    ErrorCall (..), AssertionFailed (..), NoMethodError (..), RecConError (..), RecSelError (..),
    RecUpdError (..), TypeError (..), BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..),
    Deadlock (..), NestedAtomically (..), AllocationLimitExceeded (..), asyncExceptionToException,
    asyncExceptionFromException, throw, throwIO, ioError, catch, catchJust, handle, handleJust, try,
    tryJust, evaluate, mapException, mask, mask_, uninterruptibleMask, uninterruptibleMask_,
    MaskingState (..), getMaskingState, assert, bracket, bracket_, bracketOnError, finally,
    onException
  ) where

import Prelude.Exception
import Prelude.IOError
import Prelude.Monad (onFailure)
import Prelude.Primitive
import Prelude.Typeable
import Prelude.Types

evaluate :: a -> IO a
evaluate a = IO (\_ -> primSeq a (Res a))

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle handler action = catch action handler

catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust select action handler = catch action (\e -> maybe (throwIO e) handler (select e))

handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust select handler action = catchJust select action handler

try :: Exception e => IO a -> IO (Either e a)
try action = catch (fmap Right action) (\e -> return (Left e))

tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust select action = catchJust select (fmap Right action) (\b -> return (Left b))

mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a
mapException change a = case catch (evaluate a) (\e -> throwIO (change e)) of
  IO action -> case action (primWorld ()) of Res value -> value

assert :: Bool -> a -> a
assert condition a = if condition then a else throw (AssertionFailed "Assertion failed")

-- * Cleaning up

onException :: IO a -> IO b -> IO a
onException action cleanUp = onFailure action cleanUp

finally :: IO a -> IO b -> IO a
finally action cleanUp = onFailure action cleanUp <* cleanUp

bracket :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = acquire >>= \resource -> finally (use resource) (release resource)

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = before >> finally action after

bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracketOnError acquire release use =
  acquire >>= \resource -> onFailure (use resource) (release resource)

-- * Masking

data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible deriving (Eq, Show)

getMaskingState :: IO MaskingState
getMaskingState = return Unmasked

mask, uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask body = body (\action -> action)
uninterruptibleMask body = body (\action -> action)

mask_, uninterruptibleMask_ :: IO a -> IO a
mask_ action = action
uninterruptibleMask_ action = action

-- * More exceptions

data SomeAsyncException = forall e. Exception e => SomeAsyncException e

instance Show SomeAsyncException where
  showsPrec precedence (SomeAsyncException e) rest = showsPrec precedence e rest

instance Exception SomeAsyncException

asyncExceptionToException :: Exception e => e -> SomeException
asyncExceptionToException e = toException (SomeAsyncException e)

asyncExceptionFromException :: Exception e => SomeException -> Maybe e
asyncExceptionFromException some = fromException some >>= \(SomeAsyncException e) -> cast e

data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt deriving (Eq, Ord)

instance Show AsyncException where
  show StackOverflow = "stack overflow"
  show HeapOverflow = "heap overflow"
  show ThreadKilled = "thread killed"
  show UserInterrupt = "user interrupt"

instance Exception AsyncException where
  toException e = asyncExceptionToException e
  fromException some = asyncExceptionFromException some

data ArrayException = IndexOutOfBounds String | UndefinedElement String deriving (Eq, Ord)

instance Show ArrayException where
  show (IndexOutOfBounds details) = withDetails "array index out of range" details
  show (UndefinedElement details) = withDetails "undefined array element" details

instance Exception ArrayException

withDetails :: String -> String -> String
withDetails summary details = if null details then summary else summary ++ ": " ++ details

newtype AssertionFailed = AssertionFailed String

instance Show AssertionFailed where
  show (AssertionFailed message) = message

instance Exception AssertionFailed

newtype NoMethodError = NoMethodError String

instance Show NoMethodError where
  show (NoMethodError message) = message

instance Exception NoMethodError

newtype RecConError = RecConError String

instance Show RecConError where
  show (RecConError message) = message

instance Exception RecConError

newtype RecSelError = RecSelError String

instance Show RecSelError where
  show (RecSelError message) = message

instance Exception RecSelError

newtype RecUpdError = RecUpdError String

instance Show RecUpdError where
  show (RecUpdError message) = message

instance Exception RecUpdError

newtype TypeError = TypeError String

instance Show TypeError where
  show (TypeError message) = message

instance Exception TypeError

data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar

instance Show BlockedIndefinitelyOnMVar where
  show _ = "thread blocked indefinitely in an MVar operation"

instance Exception BlockedIndefinitelyOnMVar

data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM

instance Show BlockedIndefinitelyOnSTM where
  show _ = "thread blocked indefinitely in an STM transaction"

instance Exception BlockedIndefinitelyOnSTM

data Deadlock = Deadlock

instance Show Deadlock where
  show _ = "no threads to run:  infinite loop or deadlock?"

instance Exception Deadlock

data NestedAtomically = NestedAtomically

instance Show NestedAtomically where
  show _ = "Control.Concurrent.STM.atomically was nested"

instance Exception NestedAtomically

data AllocationLimitExceeded = AllocationLimitExceeded

instance Show AllocationLimitExceeded where
  show _ = "allocation limit exceeded"

instance Exception AllocationLimitExceeded
