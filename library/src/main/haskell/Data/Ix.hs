-- | Types whose ranges can be numbered.
module Data.Ix (Ix (..)) where

import Prelude.Ix
