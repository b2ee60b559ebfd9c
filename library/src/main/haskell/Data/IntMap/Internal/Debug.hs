-- | A map as text, one entry on each line; the tree's shape is not drawn.
module Data.IntMap.Internal.Debug (showTree, showTreeWith) where

import Data.IntMap.Internal (IntMap (..))
import qualified Data.Map.Internal.Debug as Map

showTree :: Show a => IntMap a -> String
showTree (IntMap entries) = Map.showTree entries

showTreeWith :: Show a => Bool -> Bool -> IntMap a -> String
showTreeWith _ _ entries = showTree entries
