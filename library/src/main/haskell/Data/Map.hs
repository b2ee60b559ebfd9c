-- | Finite maps, with the lazy interface.
module Data.Map (module Data.Map.Lazy) where

import Data.Map.Lazy
