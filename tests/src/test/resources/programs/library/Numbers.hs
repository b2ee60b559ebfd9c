-- | Arithmetic, rounding and ranges of the standard number types.
module Main (main) where

import Data.Complex
import Data.Fixed
import Data.Ratio

main :: IO ()
main = do
  print [(quotRem a b, divMod a b) | a <- [7, -7 :: Int], b <- [2, -2]]
  print [(quotRem a b, divMod a b) | a <- [7, -7 :: Integer], b <- [2, -2]]
  print (maxBound + 1 :: Int, 2 ^ 100, gcd 12 (-18), lcm 4 6, gcd 0 0, signum (-3), abs (-3))
  print (fromIntegral (2 ^ 64 + 5) :: Int, maxBound :: Word, maxBound `div` (3 :: Word),
    -1 > (0 :: Word))
  print [(truncate x, round x, ceiling x, floor x) | x <- [2.5, 3.5, -2.5, -0.4, 1e20 :: Double]]
  print [(truncate x, round x, ceiling x, floor x) | x <- [5 % 2, 7 % 2, -5 % 2, -2 % 5]]
  print (properFraction (-3.75 :: Double), properFraction (3.75 :: Float), 1.1 ^ 23, 2 ^^ (-3),
    2 ** 0.5)
  print (decodeFloat (0.1 :: Double), decodeFloat (0.1 :: Float), decodeFloat (5e-324 :: Double))
  print (encodeFloat 3 (-1) :: Double, encodeFloat 1 5000 :: Double, encodeFloat 1 (-5000)
    :: Double)
  print (exponent (8 :: Double), significand (8 :: Double), scaleFloat 3 (1 :: Float))
  print (isNaN (0 / 0), isInfinite (1 / 0), isNegativeZero (-0.0), isDenormalized 1e-310,
    abs (-0.0))
  print [atan2 y x | y <- [1, 0, -0.0, -1], x <- [1, 0, -0.0, -1 :: Double]]
  print (sqrt 2 :: Float, pi :: Float, logBase 2 1024, exp 1 :: Float, 0.1 + 0.2, 0.1 + 0.2
    :: Float)
  print [realToFrac (f 0.5) :: Float | f <- [sin, cos, tan, asin, sinh, asinh, atanh,
    acosh . (+ 1)]]
  print (toRational (0.75 :: Double), realToFrac (0.1 :: Float) :: Double, fromRational (1 % 3)
    :: Float)
  print (1 % 2 + 1 % 3, 3 % (-6), recip (-2 % 3), 1 % 2 < 2 % 3, approxRational pi 0.001)
  print ([1, 3 .. 9], [5, 4 .. 1], [1 .. 0], take 3 [maxBound - 1 :: Int ..], ['a', 'c' .. 'g'])
  print ([1.0, 1.5 .. 3.2], [0.1 .. 2], [0, 0.1 .. 0.5], [1 % 2 .. 2], [LT ..], [True, False ..])
  print [fromInteger (sign * product [1 .. n]) :: Double | n <- [20, 23, 25, 30], sign <- [1, -1]]
  let z = 3 :+ 4 :: Complex Double
  print (z * z, z / (1 :+ 2), abs z, signum z, conjugate z, sqrt ((-4) :+ 0), sqrt z, phase z)
  print [fmap realToFrac (f (0.3 :+ 0.4 :: Complex Double)) :: Complex Float | f <- transcendental]
  print (3.14159 :: Centi, -1.5 :: Milli, 1 / 3 :: Micro, showFixed True (2.5 :: Milli), mod' 5.5 2)
  where
    transcendental = [exp, log, sin, cos, tan, asin, acos, atan, tanh, asinh, acosh, atanh, (** 2)]
