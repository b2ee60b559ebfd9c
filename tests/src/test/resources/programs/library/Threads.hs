-- | Threads that hand values to each other.
module Main (main) where

import Control.Concurrent
import Control.Exception
import Control.Monad

main :: IO ()
main = do
  total <- newMVar (0 :: Int)
  finished <- forM [1 .. 3] $ \n -> do
    done <- newEmptyMVar
    _ <- forkIO (modifyMVar_ total (return . (+ n)) `finally` putMVar done ())
    return done
  mapM_ takeMVar finished
  readMVar total >>= print
  channel <- newChan
  _ <- forkIO (writeList2Chan channel "abc")
  replicateM 3 (readChan channel) >>= putStrLn
  outcome <- newEmptyMVar
  _ <- forkFinally (evaluate (1 `div` 0 :: Int)) (putMVar outcome)
  takeMVar outcome >>= print
  tryPutMVar total 1 >>= print
