-- | Shares the lazy variant, which gives the same result wherever the strict one gives any.
module Data.Map.Merge.Strict (module Data.Map.Merge.Lazy) where

import Data.Map.Merge.Lazy
