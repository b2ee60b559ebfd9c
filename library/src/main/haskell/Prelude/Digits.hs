{-# LANGUAGE NoImplicitPrelude #-}

-- | The digits of floating-point numbers.
module Prelude.Digits (floatToDigits, showFloat, scientific, positional, withSign) where

import Prelude.Basic
import Prelude.Char
import Prelude.Classes
import Prelude.Float
import Prelude.List
import Prelude.Num
import Prelude.Real
import Prelude.Types

-- | A number, and the distances from it to the midpoints towards its lower and upper neighbours,
-- all over the denominator that comes last.
data Interval = Interval !Integer !Integer !Integer !Integer

-- | The fewest digits that tell a non-negative number from its neighbours, and the position of
-- the point: @([1, 5], 3)@ is 150.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x
  | x == 0 = ([0], 0)
  | otherwise = placePoint base guess (divideBy base guess (intervalOf x))
  where
    guess = truncate (fromIntegral (exponent x) * digitsPerPlace)
    digitsPerPlace :: Double
    digitsPerPlace = logBase (fromInteger base) (fromInteger (floatRadix x))

intervalOf :: RealFloat a => a -> Interval
intervalOf x = divideBy radix (negate power) (Interval (2 * radix * digits) below radix (2 * radix))
  where
    radix = floatRadix x
    (normalDigits, normalPower) = decodeFloat x
    leastPower = fst (floatRange x) - floatDigits x
    power = max normalPower leastPower
    digits = quot normalDigits (radix ^ (power - normalPower))
    -- Numbers are denser just below a power of the radix.
    below = if power > leastPower && digits == radix ^ (floatDigits x - 1) then 1 else radix

-- | Divides by a base to a power, which may be negative.
divideBy :: Integer -> Int -> Interval -> Interval
divideBy base power (Interval value below above scale)
  | power >= 0 = Interval value below above (scale * base ^ power)
  | otherwise = Interval (value * factor) (below * factor) (above * factor) scale
  where
    factor = base ^ negate power

-- | Corrects a guess of the point, until the interval's top lies just under one.
placePoint :: Integer -> Int -> Interval -> ([Int], Int)
placePoint base point interval@(Interval value _ above scale)
  | value + above > scale = placePoint base (point + 1) (divideBy base 1 interval)
  | (value + above) * base <= scale =
      placePoint base (point - 1) (divideBy base (negate 1) interval)
  | otherwise = (digitsOf base interval, point)

digitsOf :: Integer -> Interval -> [Int]
digitsOf base (Interval value below above scale)
  | mayRoundDown && (not mayRoundUp || 2 * left < scale) = [digit]
  | mayRoundUp = [digit + 1]
  | otherwise = digit : digitsOf base (Interval left (below * base) (above * base) scale)
  where
    digit = fromInteger (quot (value * base) scale)
    left = rem (value * base) scale
    mayRoundDown = left < below * base
    mayRoundUp = left + above * base > scale

showFloat :: RealFloat a => a -> String -> String
showFloat x rest = withSign layOut x ++ rest
  where
    layOut digits point =
      if point < 0 || point > 7 then scientific digits point else positional digits point

-- | Lays out the decimal digits and point of a finite number, and spells the rest itself.
withSign :: RealFloat a => (String -> Int -> String) -> a -> String
withSign layOut x
  | isNaN x = "NaN"
  | x < 0 || isNegativeZero x = '-' : withSign layOut (negate x)
  | isInfinite x = "Infinity"
  | otherwise = case floatToDigits 10 x of (digits, point) -> layOut (map intToDigit digits) point

scientific :: String -> Int -> String
scientific digits point
  | digits == "0" = "0.0e0"
  | otherwise = take 1 digits ++ '.' : orZero (drop 1 digits) ++ 'e' : intDigits (point - 1)

positional :: String -> Int -> String
positional digits point
  | point <= 0 = "0." ++ replicate (negate point) '0' ++ digits
  | otherwise = take point (digits ++ repeat '0') ++ '.' : orZero (drop point digits)

orZero :: String -> String
orZero digits = if null digits then "0" else digits
