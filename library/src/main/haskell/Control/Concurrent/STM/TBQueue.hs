-- | Transactional queues of bounded length.
module Control.Concurrent.STM.TBQueue
  ( TBQueue, newTBQueue, newTBQueueIO, readTBQueue, tryReadTBQueue, flushTBQueue, peekTBQueue
  , tryPeekTBQueue, writeTBQueue, unGetTBQueue, lengthTBQueue, isEmptyTBQueue, isFullTBQueue
  ) where

import Control.Applicative (optional)
import Control.Concurrent.STM.TQueue
import Control.Concurrent.STM.TVar
import Control.Monad.STM
import Numeric.Natural (Natural)

data TBQueue a = TBQueue {capacity :: Natural, occupancy :: TVar Natural, items :: TQueue a}

instance Eq (TBQueue a) where
  first == second = items first == items second

newTBQueue :: Natural -> STM (TBQueue a)
newTBQueue limit = TBQueue limit <$> newTVar 0 <*> newTQueue

newTBQueueIO :: Natural -> IO (TBQueue a)
newTBQueueIO limit = atomically (newTBQueue limit)

writeTBQueue, unGetTBQueue :: TBQueue a -> a -> STM ()
writeTBQueue queue x = reserve queue >> writeTQueue (items queue) x
unGetTBQueue queue x = reserve queue >> unGetTQueue (items queue) x

reserve :: TBQueue a -> STM ()
reserve queue = isFullTBQueue queue >>= check . not >> modifyTVar' (occupancy queue) (+ 1)

readTBQueue, peekTBQueue :: TBQueue a -> STM a
readTBQueue queue = readTQueue (items queue) <* modifyTVar' (occupancy queue) (subtract 1)
peekTBQueue queue = peekTQueue (items queue)

tryReadTBQueue, tryPeekTBQueue :: TBQueue a -> STM (Maybe a)
tryReadTBQueue queue = optional (readTBQueue queue)
tryPeekTBQueue queue = optional (peekTBQueue queue)

flushTBQueue :: TBQueue a -> STM [a]
flushTBQueue queue = writeTVar (occupancy queue) 0 >> flushTQueue (items queue)

lengthTBQueue :: TBQueue a -> STM Natural
lengthTBQueue queue = readTVar (occupancy queue)

isEmptyTBQueue, isFullTBQueue :: TBQueue a -> STM Bool
isEmptyTBQueue queue = fmap (== 0) (lengthTBQueue queue)
isFullTBQueue queue = fmap (>= capacity queue) (lengthTBQueue queue)
