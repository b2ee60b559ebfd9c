-- | Computations with state that cannot be seen from outside.
module Control.Monad.ST (ST, runST, fixST, RealWorld, stToIO) where

import Prelude.Fix
import Prelude.ST
import Prelude.Types

fixST :: (a -> ST s a) -> ST s a
fixST f = ST (\world -> fixEffect (\a -> case f a of ST m -> m) world)

stToIO :: ST RealWorld a -> IO a
stToIO (ST m) = IO m
