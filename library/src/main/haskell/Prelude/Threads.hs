{-# LANGUAGE NoImplicitPrelude #-}

-- | Threads without preemption. A new thread waits until another one blocks or yields, and then
-- runs on top of it to its own end. So two threads that must each wait for the other deadlock.
module Prelude.Threads where

import Control.Exception.Base
import Data.IORef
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
  Nothing -> runAnother >>= \ran -> if ran then blockOn attempt else throwIO BlockedIndefinitelyOnMVar
