{-# LANGUAGE NoImplicitPrelude #-}

-- | Threads without preemption. A new thread waits until another one blocks or yields, and then
-- runs on top of it to its own end. So two threads that must each wait for the other deadlock.
module Prelude.Threads where

import Control.Exception.Base
import Data.IORef
import Data.Unique
import Prelude
import System.IO.Unsafe

waiting :: IORef [IO ()]
waiting = unsafePerformIO (newIORef [])

schedule :: IO () -> IO ()
schedule thread = modifyIORef waiting (++ [thread])

-- | Runs the thread that has waited longest, and tells whether there was one.
runAnother :: IO Bool
runAnother = readIORef waiting >>= \threads -> case threads of
  [] -> return False
  next : others -> writeIORef waiting others >> next >> return True

-- | Lets other threads run until an attempt succeeds.
blockOn :: IO (Maybe a) -> IO a
blockOn attempt = attempt >>= \outcome -> case outcome of
  Just a -> return a
  Nothing ->
    runAnother >>= \ran -> if ran then blockOn attempt else throwIO BlockedIndefinitelyOnMVar

-- * Identities of threads

-- | A number, and an exception that the thread is to raise when it next gets to run.
data ThreadId = ThreadId Int (IORef (Maybe SomeException))

instance Eq ThreadId where
  ThreadId a _ == ThreadId b _ = a == b

instance Ord ThreadId where
  compare (ThreadId a _) (ThreadId b _) = compare a b

instance Show ThreadId where
  show (ThreadId number _) = "ThreadId " ++ show number

newThreadId :: IO ThreadId
newThreadId = ThreadId <$> fmap hashUnique newUnique <*> newIORef Nothing

running :: IORef ThreadId
running = unsafePerformIO (newThreadId >>= newIORef)

myThreadId :: IO ThreadId
myThreadId = readIORef running

-- | Raises the exception that was thrown to this thread, if there is one.
deliver :: IO ()
deliver = do
  ThreadId _ pending <- myThreadId
  readIORef pending >>= mapM_ (\e -> writeIORef pending Nothing >> throwIO e)

throwTo :: Exception e => ThreadId -> e -> IO ()
throwTo (ThreadId _ pending) e = writeIORef pending (Just (toException e)) >> deliver
