-- | Maps from integers, with the lazy interface.
module Data.IntMap (module Data.IntMap.Lazy) where

import Data.IntMap.Lazy
