{-# LANGUAGE RankNTypes #-}

-- | Threads, scheduled as "Prelude.Threads" describes. Delays take no time.
module Control.Concurrent
  ( ThreadId, myThreadId, forkIO, forkFinally, forkIOWithUnmask, forkOn, forkOS, killThread,
    throwTo, getNumCapabilities, setNumCapabilities, rtsSupportsBoundThreads, yield, threadDelay,
    module Control.Concurrent.MVar, module Control.Concurrent.Chan, module Control.Concurrent.QSem
  ) where

import Control.Concurrent.Chan
import Control.Concurrent.MVar
import Control.Concurrent.QSem
import Control.Exception.Base
import Control.Monad (when)
import Data.IORef
import Prelude.Threads
import System.IO (hPrint, stderr)

forkIO, forkOS :: IO () -> IO ThreadId
forkIO action = forkFinally action (either report return)
forkOS action = forkIO action

-- | A thread that was killed, or that nothing can wake, ends silently.
report :: SomeException -> IO ()
report e
  | Just ThreadKilled <- fromException e = return ()
  | Just BlockedIndefinitelyOnMVar <- fromException e = return ()
  | Just BlockedIndefinitelyOnSTM <- fromException e = return ()
  | otherwise = hPrint stderr e

forkFinally :: IO a -> (Either SomeException a -> IO ()) -> IO ThreadId
forkFinally action finish = do
  thread <- newThreadId
  schedule $ do
    host <- myThreadId
    writeIORef running thread
    try (deliver >> action) >>= \outcome -> catch (finish outcome) report
    writeIORef running host
  return thread

forkOn :: Int -> IO () -> IO ThreadId
forkOn _ action = forkIO action

forkIOWithUnmask :: ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkIOWithUnmask body = forkIO (body (\action -> action))

killThread :: ThreadId -> IO ()
killThread thread = throwTo thread ThreadKilled

yield :: IO ()
yield = runAnother >>= \ran -> deliver >> when ran yield

threadDelay :: Int -> IO ()
threadDelay _ = yield

getNumCapabilities :: IO Int
getNumCapabilities = return 1

setNumCapabilities :: Int -> IO ()
setNumCapabilities _ = return ()

rtsSupportsBoundThreads :: Bool
rtsSupportsBoundThreads = False
