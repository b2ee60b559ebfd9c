-- | Unbounded queues between threads.
module Control.Concurrent.Chan
  ( Chan, newChan, writeChan, readChan, dupChan, getChanContents, writeList2Chan
  ) where

import Control.Concurrent.MVar
import Data.IORef
import System.IO.Unsafe

-- | The link that is read next, and the empty link that is filled next.
data Chan a = Chan (IORef (MVar (Link a))) (IORef (MVar (Link a)))

data Link a = Link a (MVar (Link a))

instance Eq (Chan a) where
  Chan a _ == Chan b _ = a == b

newChan :: IO (Chan a)
newChan = newEmptyMVar >>= \hole -> Chan <$> newIORef hole <*> newIORef hole

writeChan :: Chan a -> a -> IO ()
writeChan (Chan _ back) a = do
  hole <- readIORef back
  next <- newEmptyMVar
  writeIORef back next
  putMVar hole (Link a next)

-- | Another reader may take the element while this one waits; then it starts again.
readChan :: Chan a -> IO a
readChan channel@(Chan front _) = do
  link <- readIORef front
  Link a next <- readMVar link
  current <- readIORef front
  if current == link then a <$ writeIORef front next else readChan channel

dupChan :: Chan a -> IO (Chan a)
dupChan (Chan _ back) = readIORef back >>= \hole -> fmap (\front -> Chan front back) (newIORef hole)

getChanContents :: Chan a -> IO [a]
getChanContents channel = unsafeInterleaveIO ((:) <$> readChan channel <*> getChanContents channel)

writeList2Chan :: Chan a -> [a] -> IO ()
writeList2Chan channel items = mapM_ (writeChan channel) items
