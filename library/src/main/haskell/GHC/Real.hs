-- | Whole numbers and fractions, with the constructor of ratios.
module GHC.Real
  ( Ratio (..), Rational, Real (..), Integral (..), Fractional (..), RealFrac (..), (%), numerator,
    denominator, fromIntegral, realToFrac, even, odd, gcd, lcm, (^), (^^)
  ) where

import Prelude.Real
