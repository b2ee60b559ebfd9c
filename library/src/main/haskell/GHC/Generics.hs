-- | Enough to derive 'Generic'; representations are not offered.
module GHC.Generics (Generic, Generic1) where

import Prelude.Generics
