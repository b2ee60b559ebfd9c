-- | Shares the lazy variant, which gives the same result wherever the strict one gives any.
module Data.Map.Merge.Strict (module Data.Map.Merge.Lazy, zipWithMaybeAMatched) where

import Data.Map.Merge.Lazy hiding (zipWithMaybeAMatched)
import qualified Data.Map.Merge.Lazy as Lazy

-- | Unlike the lazy one, it asks for 'Applicative'.
zipWithMaybeAMatched :: Applicative f => (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeAMatched f = Lazy.zipWithMaybeAMatched f
