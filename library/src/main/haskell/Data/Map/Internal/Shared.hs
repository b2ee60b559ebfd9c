-- | The functions that store no new value, and so serve lazy and strict maps alike.
module Data.Map.Internal.Shared (module Shared) where

import Data.Map.Internal.Combine as Shared hiding (mergeWithKey)
import Data.Map.Internal.Fold as Shared
import Data.Map.Internal.Index as Shared hiding (updateAt)
import Data.Map.Internal.Instances ()
import Data.Map.Internal.Keys as Shared hiding (fromSet, mapKeysWith)
import Data.Map.Internal.Query as Shared
import Data.Map.Internal.Select as Shared
import Data.Map.Internal.Tree as Shared (Map, maxViewWithKey, minViewWithKey, size)
