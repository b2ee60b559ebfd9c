-- | Another name for "Numeric.Natural".
module GHC.Natural (Natural) where

import Numeric.Natural
