-- | Ways around the order of effects.
module System.IO.Unsafe
  ( unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO, unsafeFixIO
  ) where

import Prelude.Handle (interleave)
import Prelude.Primitive
import Prelude.Types
import System.IO (fixIO)

unsafePerformIO :: IO a -> a
unsafePerformIO (IO action) = case action (primWorld ()) of Res a -> primShare a

unsafeDupablePerformIO :: IO a -> a
unsafeDupablePerformIO action = unsafePerformIO action

unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO action = interleave action

unsafeFixIO :: (a -> IO a) -> IO a
unsafeFixIO f = fixIO f
