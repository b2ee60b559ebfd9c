-- | Boxes that are full or empty, and that threads wait on.
module Control.Concurrent.MVar
  ( MVar, newEmptyMVar, newMVar, takeMVar, putMVar, readMVar, swapMVar, tryTakeMVar, tryPutMVar,
    isEmptyMVar, withMVar, withMVarMasked, modifyMVar_, modifyMVar, modifyMVarMasked_,
    modifyMVarMasked, tryReadMVar
  ) where

import Control.Exception.Base
import Data.IORef
import Prelude.Threads

newtype MVar a = MVar (IORef (Maybe a))

instance Eq (MVar a) where
  MVar a == MVar b = a == b

newEmptyMVar :: IO (MVar a)
newEmptyMVar = fmap MVar (newIORef Nothing)

newMVar :: a -> IO (MVar a)
newMVar a = fmap MVar (newIORef (Just a))

tryReadMVar :: MVar a -> IO (Maybe a)
tryReadMVar (MVar box) = readIORef box

tryTakeMVar :: MVar a -> IO (Maybe a)
tryTakeMVar (MVar box) = readIORef box <* writeIORef box Nothing

tryPutMVar :: MVar a -> a -> IO Bool
tryPutMVar (MVar box) a = readIORef box >>= \contents -> case contents of
  Nothing -> True <$ writeIORef box (Just a)
  Just _ -> return False

isEmptyMVar :: MVar a -> IO Bool
isEmptyMVar box = fmap null (tryReadMVar box)

readMVar :: MVar a -> IO a
readMVar box = blockOn (tryReadMVar box)

takeMVar :: MVar a -> IO a
takeMVar box = blockOn (tryTakeMVar box)

putMVar :: MVar a -> a -> IO ()
putMVar box a = blockOn (fmap (\stored -> if stored then Just () else Nothing) (tryPutMVar box a))

swapMVar :: MVar a -> a -> IO a
swapMVar box new = takeMVar box <* putMVar box new

withMVar, withMVarMasked :: MVar a -> (a -> IO b) -> IO b
withMVar box use = bracket (takeMVar box) (putMVar box) use
withMVarMasked box use = withMVar box use

modifyMVar_, modifyMVarMasked_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVar_ box change = bracketOnError (takeMVar box) (putMVar box) change >>= putMVar box
modifyMVarMasked_ box change = modifyMVar_ box change

modifyMVar, modifyMVarMasked :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVar box change = do
  (new, result) <- bracketOnError (takeMVar box) (putMVar box) (\old -> change old >>= evaluate)
  result <$ putMVar box new
modifyMVarMasked box change = modifyMVar box change
