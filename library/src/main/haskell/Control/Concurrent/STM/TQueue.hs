-- | Transactional queues: channels that cannot be duplicated.
module Control.Concurrent.STM.TQueue
  ( TQueue, newTQueue, newTQueueIO, readTQueue, tryReadTQueue, flushTQueue, peekTQueue
  , tryPeekTQueue, writeTQueue, unGetTQueue, isEmptyTQueue
  ) where

import Control.Concurrent.STM.TChan
import Control.Monad.STM

newtype TQueue a = TQueue (TChan a)

instance Eq (TQueue a) where
  TQueue first == TQueue second = first == second

newTQueue :: STM (TQueue a)
newTQueue = fmap TQueue newTChan

newTQueueIO :: IO (TQueue a)
newTQueueIO = atomically newTQueue

writeTQueue, unGetTQueue :: TQueue a -> a -> STM ()
writeTQueue (TQueue channel) x = writeTChan channel x
unGetTQueue (TQueue channel) x = unGetTChan channel x

readTQueue, peekTQueue :: TQueue a -> STM a
readTQueue (TQueue channel) = readTChan channel
peekTQueue (TQueue channel) = peekTChan channel

tryReadTQueue, tryPeekTQueue :: TQueue a -> STM (Maybe a)
tryReadTQueue (TQueue channel) = tryReadTChan channel
tryPeekTQueue (TQueue channel) = tryPeekTChan channel

flushTQueue :: TQueue a -> STM [a]
flushTQueue queue = tryReadTQueue queue >>= maybe (return []) (\x -> fmap (x :) (flushTQueue queue))

isEmptyTQueue :: TQueue a -> STM Bool
isEmptyTQueue (TQueue channel) = isEmptyTChan channel
