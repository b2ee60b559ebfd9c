-- | References in a state thread.
module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import Prelude.Primitive
import Prelude.ST
import Prelude.Types

newSTRef :: a -> ST s (STRef s a)
newSTRef a = ST $ \world -> case primNextUnique world of
  Res number -> case primNewCell a world of Res cell -> Res (STRef number cell)

readSTRef :: STRef s a -> ST s a
readSTRef (STRef _ cell) = ST (\world -> primReadCell cell world)

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef (STRef _ cell) a = ST (\world -> primWriteCell cell a world)

modifySTRef :: STRef s a -> (a -> a) -> ST s ()
modifySTRef reference change = readSTRef reference >>= \a -> writeSTRef reference (change a)

modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef' reference change = readSTRef reference >>= \a -> writeSTRef reference $! change a
