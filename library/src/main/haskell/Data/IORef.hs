-- | Mutable references.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef', atomicModifyIORef,
    atomicModifyIORef', atomicWriteIORef
  ) where

import Prelude.Primitive
import Prelude.Types

-- | A cell, with a number that tells it from all others.
data IORef a = IORef !Int !(Cell a)

instance Eq (IORef a) where
  IORef a _ == IORef b _ = a == b

newIORef :: a -> IO (IORef a)
newIORef a = IO $ \world -> case primNextUnique world of
  Res number -> case primNewCell a world of Res cell -> Res (IORef number cell)

readIORef :: IORef a -> IO a
readIORef (IORef _ cell) = IO (\world -> primReadCell cell world)

writeIORef :: IORef a -> a -> IO ()
writeIORef (IORef _ cell) a = IO (\world -> primWriteCell cell a world)

modifyIORef :: IORef a -> (a -> a) -> IO ()
modifyIORef reference change = readIORef reference >>= \a -> writeIORef reference (change a)

modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef' reference change = readIORef reference >>= \a -> writeIORef reference $! change a

atomicModifyIORef :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef reference change = readIORef reference >>= \old -> case change old of
  (new, result) -> result <$ writeIORef reference new

atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef' reference change = readIORef reference >>= \old -> case change old of
  (new, result) -> (writeIORef reference $! new) >> (return $! result)

atomicWriteIORef :: IORef a -> a -> IO ()
atomicWriteIORef reference a = writeIORef reference a
