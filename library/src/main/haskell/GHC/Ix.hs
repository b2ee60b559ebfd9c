-- | The whole class 'Ix', with the methods that check no bounds.
module GHC.Ix (Ix (..), indexError) where

import Prelude.Ix hiding (indexError)
import qualified Prelude.Ix

indexError :: Show a => (a, a) -> a -> String -> b
indexError bounds i name = Prelude.Ix.indexError name bounds i
