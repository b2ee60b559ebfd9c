-- | References in a lazy state thread.
module Data.STRef.Lazy (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef) where

import Control.Monad.ST.Lazy
import Data.STRef (STRef)
import qualified Data.STRef as Strict

newSTRef :: a -> ST s (STRef s a)
newSTRef a = strictToLazyST (Strict.newSTRef a)

readSTRef :: STRef s a -> ST s a
readSTRef reference = strictToLazyST (Strict.readSTRef reference)

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef reference a = strictToLazyST (Strict.writeSTRef reference a)

modifySTRef :: STRef s a -> (a -> a) -> ST s ()
modifySTRef reference change = strictToLazyST (Strict.modifySTRef reference change)
