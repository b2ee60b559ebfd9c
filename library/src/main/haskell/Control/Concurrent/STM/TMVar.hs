-- | Transactional boxes, which are full or empty.
module Control.Concurrent.STM.TMVar
  ( TMVar, newTMVar, newEmptyTMVar, newTMVarIO, newEmptyTMVarIO, takeTMVar, putTMVar, readTMVar
  , tryReadTMVar, swapTMVar, tryTakeTMVar, tryPutTMVar, isEmptyTMVar
  ) where

import Control.Concurrent.STM.TVar
import Control.Monad (when)
import Control.Monad.STM
import Data.Maybe (isNothing)

newtype TMVar a = TMVar (TVar (Maybe a))

instance Eq (TMVar a) where
  TMVar first == TMVar second = first == second

newTMVar :: a -> STM (TMVar a)
newTMVar x = fmap TMVar (newTVar (Just x))

newEmptyTMVar :: STM (TMVar a)
newEmptyTMVar = fmap TMVar (newTVar Nothing)

newTMVarIO :: a -> IO (TMVar a)
newTMVarIO x = atomically (newTMVar x)

newEmptyTMVarIO :: IO (TMVar a)
newEmptyTMVarIO = atomically newEmptyTMVar

tryTakeTMVar, tryReadTMVar :: TMVar a -> STM (Maybe a)
tryTakeTMVar (TMVar slot) = swapTVar slot Nothing
tryReadTMVar (TMVar slot) = readTVar slot

takeTMVar, readTMVar :: TMVar a -> STM a
takeTMVar box = tryTakeTMVar box >>= maybe retry return
readTMVar box = tryReadTMVar box >>= maybe retry return

tryPutTMVar :: TMVar a -> a -> STM Bool
tryPutTMVar box@(TMVar slot) x = do
  vacant <- isEmptyTMVar box
  when vacant (writeTVar slot (Just x))
  return vacant

putTMVar :: TMVar a -> a -> STM ()
putTMVar box x = tryPutTMVar box x >>= check

swapTMVar :: TMVar a -> a -> STM a
swapTMVar box new = takeTMVar box <* putTMVar box new

isEmptyTMVar :: TMVar a -> STM Bool
isEmptyTMVar box = fmap isNothing (tryReadTMVar box)
