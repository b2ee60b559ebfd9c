-- | The types that foreign imports mention. Marshalling is not offered.
module Foreign (module Data.Bits, module Data.Int, module Data.Word, module Foreign.Ptr) where

import Data.Bits
import Data.Int
import Data.Word
import Foreign.Ptr
