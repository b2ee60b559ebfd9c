-- | Transactional variables.
module Control.Concurrent.STM.TVar
  ( TVar, newTVar, newTVarIO, readTVar, readTVarIO, writeTVar, modifyTVar, modifyTVar', stateTVar
  , swapTVar
  ) where

import Control.Concurrent.STM.Internal

modifyTVar, modifyTVar' :: TVar a -> (a -> a) -> STM ()
modifyTVar variable change = readTVar variable >>= \old -> writeTVar variable (change old)
modifyTVar' variable change = readTVar variable >>= \old -> writeTVar variable $! change old

stateTVar :: TVar s -> (s -> (a, s)) -> STM a
stateTVar variable step = do
  outcome <- fmap step (readTVar variable)
  writeTVar variable (snd outcome)
  return (fst outcome)

swapTVar :: TVar a -> a -> STM a
swapTVar variable new = readTVar variable <* writeTVar variable new
