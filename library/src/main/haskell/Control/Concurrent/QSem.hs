-- | Counting semaphores.
module Control.Concurrent.QSem (QSem, newQSem, waitQSem, signalQSem) where

import Data.IORef
import Prelude.Threads

newtype QSem = QSem (IORef Int)

newQSem :: Int -> IO QSem
newQSem units
  | units < 0 = fail "newQSem: Initial quantity must be non-negative"
  | otherwise = fmap QSem (newIORef units)

waitQSem :: QSem -> IO ()
waitQSem (QSem free) =
  blockOn (atomicModifyIORef' free (\units -> if units > 0 then (units - 1, Just ()) else (0,
    Nothing)))

signalQSem :: QSem -> IO ()
signalQSem (QSem free) = modifyIORef' free (+ 1)
