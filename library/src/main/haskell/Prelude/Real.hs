{-# LANGUAGE NoImplicitPrelude #-}

-- | Whole numbers, fractions and the conversions between them.
module Prelude.Real where

import Prelude.Basic
import Prelude.Classes
import Prelude.Enum
import Prelude.List
import Prelude.Num
import Prelude.Primitive
import Prelude.Types

infixr 8 ^, ^^
infixl 7 /, `quot`, `rem`, `div`, `mod`, %, :%

-- | In lowest terms, with a positive denominator.
data Ratio a = !a :% !a

type Rational = Ratio Integer

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot a b = fst (quotRem a b)
  rem a b = snd (quotRem a b)
  div a b = fst (divMod a b)
  mod a b = snd (divMod a b)
  divMod a b = case quotRem a b of
    (whole, left)
      | signum left == negate (signum b) -> (whole - 1, left + b)
      | otherwise -> (whole, left)

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  a / b = a * recip b
  recip a = 1 / a

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate a = fst (properFraction a)
  round a = case properFraction a of
    (whole, part) ->
      let away = if part < 0 then whole - 1 else whole + 1
          excess = signum (abs part - 0.5)
       in if excess == negate 1 || (excess == 0 && even whole) then whole else away
  ceiling a = case properFraction a of (whole, part) -> if part > 0 then whole + 1 else whole
  floor a = case properFraction a of (whole, part) -> if part < 0 then whole - 1 else whole

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral n = fromInteger (toInteger n)

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromRational (toRational x)

even :: Integral a => a -> Bool
even n = rem n 2 == 0

odd :: Integral a => a -> Bool
odd n = not (even n)

gcd :: Integral a => a -> a -> a
gcd a b = euclid (abs a) (abs b)

euclid :: Integral a => a -> a -> a
euclid a b = if b == 0 then a else euclid b (rem a b)

lcm :: Integral a => a -> a -> a
lcm a b = if b == 0 || a == 0 then 0 else abs (quot a (gcd a b) * b)

(^) :: (Num a, Integral b) => a -> b -> a
base ^ n
  | n < 0 = error "Negative exponent"
  | n == 0 = 1
  | otherwise = powerBy (*) base n

-- | Combines a positive number of copies by repeated squaring, from the lowest bit up. The order
-- shows in the rounding of floating-point powers.
powerBy :: Integral b => (a -> a -> a) -> a -> b -> a
powerBy times base count = climb base count Nothing
  where
    climb square n lower
      | even n = climb (times square square) (quot n 2) lower
      | n == 1 = including square lower
      | otherwise = climb (times square square) (quot n 2) (Just (including square lower))
    including square Nothing = square
    including square (Just lower) = times square lower

(^^) :: (Fractional a, Integral b) => a -> b -> a
base ^^ n = if n >= 0 then base ^ n else recip (base ^ negate n)

instance Real Int where
  toRational n = primIntToInteger n :% 1

instance Integral Int where
  quot a b =
    if quotientOverflows a b then arithmeticFault "arithmetic overflow" else primIntQuot a b
  rem a b = primIntRem a b
  div a b = if quotientOverflows a b then arithmeticFault "arithmetic overflow" else primIntDiv a b
  mod a b = primIntMod a b
  quotRem a b = let left = primIntRem a b in primSeq left (quot a b, left)
  divMod a b = let left = primIntMod a b in primSeq left (div a b, left)
  toInteger n = primIntToInteger n

quotientOverflows :: Int -> Int -> Bool
quotientOverflows a b = if primIntLess b 0 then b + 1 == 0 && a == minBound else False

instance Real Integer where
  toRational n = n :% 1

instance Integral Integer where
  quot a b = primIntegerQuot a b
  rem a b = primIntegerRem a b
  div a b = primIntegerDiv a b
  mod a b = primIntegerMod a b
  quotRem a b = let left = primIntegerRem a b in primSeq left (primIntegerQuot a b, left)
  divMod a b = let left = primIntegerMod a b in primSeq left (primIntegerDiv a b, left)
  toInteger n = n

-- * Ratios

(%) :: Integral a => a -> a -> Ratio a
n % d = lowestTerms (n * signum d) (abs d)

lowestTerms :: Integral a => a -> a -> Ratio a
lowestTerms n d
  | d == 0 = zeroDenominator
  | otherwise = let common = gcd n d in quot n common :% quot d common

zeroDenominator :: a
zeroDenominator = arithmeticFault "Ratio has zero denominator"

numerator :: Ratio a -> a
numerator (n :% _) = n

denominator :: Ratio a -> a
denominator (_ :% d) = d

instance Eq a => Eq (Ratio a) where
  (a :% b) == (c :% d) = a == c && b == d

instance Integral a => Ord (Ratio a) where
  (a :% b) <= (c :% d) = a * d <= c * b
  (a :% b) < (c :% d) = a * d < c * b

instance Integral a => Num (Ratio a) where
  (a :% b) + (c :% d) = lowestTerms (a * d + c * b) (b * d)
  (a :% b) - (c :% d) = lowestTerms (a * d - c * b) (b * d)
  (a :% b) * (c :% d) = lowestTerms (a * c) (b * d)
  negate (n :% d) = negate n :% d
  abs (n :% d) = abs n :% d
  signum (n :% _) = signum n :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Fractional (Ratio a) where
  (a :% b) / (c :% d) = (a * d) % (b * c)
  recip (n :% d)
    | n == 0 = zeroDenominator
    | n < 0 = negate d :% negate n
    | otherwise = d :% n
  fromRational (n :% d) = fromInteger n % fromInteger d

instance Integral a => Real (Ratio a) where
  toRational (n :% d) = toInteger n :% toInteger d

instance Integral a => RealFrac (Ratio a) where
  properFraction (n :% d) = case quotRem n d of (whole, left) -> (fromIntegral whole, left :% d)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum x = truncate x
  enumFrom x = fractionsFrom x 1
  enumFromThen x y = fractionsFrom x (y - x)
  enumFromTo x end = fractionsFromTo x end
  enumFromThenTo x y end = fractionsFromThenTo x y end

-- * Ranges of fractional numbers

-- | Multiplies the step, so that rounding errors do not add up.
fractionsFrom :: Fractional a => a -> a -> [a]
fractionsFrom first step = from 0
  where
    from count = let x = first + count * step in primSeq x (x : from (count + 1))

-- | The range goes on for half a step beyond its end.
fractionsFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
fractionsFromThenTo first second end
  | second >= first = takeWhile (\x -> x <= limit) (fractionsFrom first step)
  | otherwise = takeWhile (\x -> x >= limit) (fractionsFrom first step)
  where
    step = second - first
    limit = end + step / 2

fractionsFromTo :: (Ord a, Fractional a) => a -> a -> [a]
fractionsFromTo first end =
  let limit = end + 1 / 2 in takeWhile (\x -> x <= limit) (fractionsFrom first 1)
