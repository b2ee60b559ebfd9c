-- | Enough to derive 'Data'; generic traversals are not offered.
module Data.Data (Data, module Data.Typeable) where

import Data.Typeable
import Prelude.Generics
