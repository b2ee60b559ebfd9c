-- | A map as text, one entry on each line; the tree's shape is not drawn.
module Data.Map.Internal.Debug (showTree, showTreeWith) where

import Data.Map.Lazy (Map, toList)

showTree :: (Show k, Show a) => Map k a -> String
showTree entries = showTreeWith (\key value -> show key ++ ":=" ++ show value) True False entries

showTreeWith :: (k -> a -> String) -> Bool -> Bool -> Map k a -> String
showTreeWith display _ _ entries = unlines [display key value | (key, value) <- toList entries]
