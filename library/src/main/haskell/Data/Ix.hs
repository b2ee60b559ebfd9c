-- | Types whose ranges can be numbered.
module Data.Ix (Ix (range, index, inRange, rangeSize)) where

import Prelude.Ix
