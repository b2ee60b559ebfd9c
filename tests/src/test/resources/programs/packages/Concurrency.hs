-- Transactions, and complete evaluation.
module Main (main) where

import Control.Concurrent (forkIO)
import Control.Concurrent.STM
import Control.DeepSeq
import Control.Exception
import Control.Monad (replicateM)
import qualified Data.Map as Map

data Pair = Pair Int [Int]

instance NFData Pair where
  rnf (Pair first rest) = first `deepseq` rnf rest

withdraw :: TVar Int -> Int -> STM Int
withdraw account amount = do
  modifyTVar' account (subtract amount)
  balance <- readTVar account
  check (balance >= 0)
  return balance

attempt :: a -> IO ()
attempt x = try (evaluate x) >>= putStrLn . either (\(ErrorCall problem) -> problem) (const "fine")

main :: IO ()
main = do
  account <- newTVarIO 10
  atomically (withdraw account 15 `orElse` withdraw account 4) >>= print
  atomically (catchSTM (writeTVar account 0 >> throwSTM Overflow) (\problem -> (,) (problem == Overflow) <$> readTVar account)) >>= print
  try (atomically ((swapTVar account 1 `orElse` retry) >> throwSTM Underflow)) >>= \outcome -> print (outcome :: Either ArithException ())
  atomically (stateTVar account (\n -> (show n, n + 1))) >>= putStrLn
  box <- newEmptyTMVarIO
  atomically ((,,) <$> tryPutTMVar box 'a' <*> tryPutTMVar box 'b' <*> swapTMVar box 'c') >>= print
  atomically (replicateM 2 (tryTakeTMVar box)) >>= print
  channel <- newTChanIO
  late <- atomically (writeTChan channel 'x' *> dupTChan channel <* writeTChan channel 'y')
  atomically (unGetTChan late 'w' >> mapM (replicateM 3 . tryReadTChan) [channel, late]) >>= print
  queue <- newTQueueIO
  atomically (mapM_ (writeTQueue queue) "abc" >> (,) <$> peekTQueue queue <*> flushTQueue queue) >>= print
  bounded <- newTBQueueIO 2
  mapM (\x -> atomically ((True <$ writeTBQueue bounded x) `orElse` return False)) "pqr" >>= print
  atomically ((,,) <$> isFullTBQueue bounded <*> readTBQueue bounded <*> lengthTBQueue bounded) >>= print
  mapM_ (\amount -> forkIO (atomically (modifyTVar account (+ amount)))) [10, 20]
  atomically (withdraw account 37) >>= print
  attempt (Pair 1 [error "shallow"])
  attempt (force (Pair 1 [error "deep"]))
  attempt (length $!! Map.singleton 'k' (Just (error "value" :: Int)))
