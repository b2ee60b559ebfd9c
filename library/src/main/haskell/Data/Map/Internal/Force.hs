-- | Evaluating the values that a lazy operation has stored, which makes it a strict one.
module Data.Map.Internal.Force (forceJust, forceAt, forceAll) where

import qualified Data.Map.Internal.Fold as Fold
import Data.Map.Internal.Query ((!?))
import Data.Map.Internal.Tree (Map)

forceJust :: Maybe a -> Maybe a
forceJust Nothing = Nothing
forceJust (Just x) = x `seq` Just x

forceAt :: Ord k => k -> Map k a -> Map k a
forceAt key tree = forceJust (tree !? key) `seq` tree

forceAll :: Map k a -> Map k a
forceAll tree = Fold.foldr seq tree tree
