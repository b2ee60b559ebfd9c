-- | Ways around the order and the privacy of state threads.
module Control.Monad.ST.Unsafe (unsafeInterleaveST, unsafeIOToST, unsafeSTToIO) where

import Prelude.Primitive
import Prelude.ST
import Prelude.Types

unsafeInterleaveST :: ST s a -> ST s a
unsafeInterleaveST (ST m) = ST (\world -> Res (case m world of Res a -> a))

-- | With 'runST' this is @unsafePerformIO@, so the result may hold global state.
unsafeIOToST :: IO a -> ST s a
unsafeIOToST (IO m) = ST (\world -> case m world of Res a -> Res (primShare a))

unsafeSTToIO :: ST s a -> IO a
unsafeSTToIO (ST m) = IO m
