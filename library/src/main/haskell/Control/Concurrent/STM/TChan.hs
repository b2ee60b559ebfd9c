-- | Transactional channels, in which every reader has a position of its own.
module Control.Concurrent.STM.TChan
  ( TChan, newTChan, newTChanIO, newBroadcastTChan, newBroadcastTChanIO, dupTChan, cloneTChan
  , readTChan, tryReadTChan, peekTChan, tryPeekTChan, writeTChan, unGetTChan, isEmptyTChan
  ) where

import Control.Applicative (optional)
import Control.Concurrent.STM.TVar
import Control.Monad.STM
import Data.Maybe (isNothing)

-- | The link that is read next, and the open link at the end, which duplicates share.
data TChan a = TChan (TVar (Link a)) (TVar (Link a))

type Link a = TVar (Cell a)

data Cell a = Open | Item a (Link a)

instance Eq (TChan a) where
  TChan first _ == TChan second _ = first == second

newTChan, newBroadcastTChan :: STM (TChan a)
newTChan = newTVar Open >>= \link -> TChan <$> newTVar link <*> newTVar link
newBroadcastTChan = newTChan

newTChanIO, newBroadcastTChanIO :: IO (TChan a)
newTChanIO = atomically newTChan
newBroadcastTChanIO = newTChanIO

dupTChan, cloneTChan :: TChan a -> STM (TChan a)
dupTChan (TChan _ end) = cloneTChan (TChan end end)
cloneTChan (TChan front end) = fmap (\copy -> TChan copy end) (readTVar front >>= newTVar)

writeTChan, unGetTChan :: TChan a -> a -> STM ()
writeTChan (TChan _ end) x = do
  fresh <- newTVar Open
  link <- swapTVar end fresh
  writeTVar link (Item x fresh)
unGetTChan (TChan front _) x = readTVar front >>= newTVar . Item x >>= writeTVar front

readTChan, peekTChan :: TChan a -> STM a
readTChan (TChan front _) = do
  cell <- readTVar front >>= readTVar
  case cell of
    Open -> retry
    Item x rest -> writeTVar front rest >> return x
peekTChan channel = cloneTChan channel >>= readTChan

tryReadTChan, tryPeekTChan :: TChan a -> STM (Maybe a)
tryReadTChan channel = optional (readTChan channel)
tryPeekTChan channel = optional (peekTChan channel)

isEmptyTChan :: TChan a -> STM Bool
isEmptyTChan channel = fmap isNothing (tryPeekTChan channel)
