{-# LANGUAGE NoImplicitPrelude #-}

-- | Floating-point numbers.
module Prelude.Float where

import Prelude.Basic
import Prelude.Classes
import Prelude.Enum
import Prelude.Num
import Prelude.Primitive
import Prelude.Real
import Prelude.Types

infixr 8 **

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt :: a -> a
  (**), logBase :: a -> a -> a
  sin, cos, tan, asin, acos, atan :: a -> a
  sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  log1p, expm1, log1pexp, log1mexp :: a -> a
  sqrt x = x ** 0.5
  base ** power = exp (log base * power)
  logBase base x = log x / log base
  tan x = sin x / cos x
  tanh x = sinh x / cosh x
  log1p x = log (1 + x)
  expm1 x = exp x - 1
  log1pexp x = log1p (exp x)
  log1mexp x = log1p (negate (exp x))

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  exponent :: a -> Int
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a
  exponent x =
    case decodeFloat x of (digits, power) -> if digits == 0 then 0 else power + floatDigits x
  significand x = encodeFloat (fst (decodeFloat x)) (negate (floatDigits x))
  scaleFloat places x
    | places == 0 || x == 0 || isNaN x || isInfinite x = x
    | otherwise = case decodeFloat x of (digits, power) -> encodeFloat digits (power + bounded)
    where
      reach = case floatRange x of (low, high) -> high - low + 4 * floatDigits x
      bounded = max (negate reach) (min reach places)
  atan2 y x
    | isNaN x || isNaN y = x + y
    | x > 0 = atan (y / x)
    | y < 0 || isNegativeZero y = negate (atan2 (negate y) x)
    | x < 0 = pi + atan (y / x)
    | y > 0 = pi / 2
    | isNegativeZero x = pi
    | otherwise = y

-- * Double

instance Real Double where
  toRational x = case decodeFloat x of (digits, power) -> timesPowerOfTwo digits power

timesPowerOfTwo :: Integer -> Int -> Rational
timesPowerOfTwo digits power
  | power >= 0 = primIntegerShift digits power :% 1
  | otherwise = quot digits common :% quot scale common
  where
    scale = primIntegerShift 1 (negate power)
    common = primIntegerGcd digits scale

instance Fractional Double where
  a / b = primDoubleDivide a b
  recip a = primDoubleDivide 1 a
  fromRational (n :% d) = if d == 0 then fromInteger n / 0 else primDoubleFromRatio n d

instance RealFrac Double where
  properFraction x = let whole = wholePart x in (fromInteger whole, fractionalPart x whole)
  truncate x = fromInteger (wholePart x)
  round x = fromInteger (nearestWhole x)
  ceiling x =
    let whole = wholePart x in fromInteger (if x > fromInteger whole then whole + 1 else whole)
  floor x =
    let whole = wholePart x in fromInteger (if x < fromInteger whole then whole - 1 else whole)

-- | Infinities and NaN count as the huge numbers that their bits spell.
wholePart :: Double -> Integer
wholePart x = if x - x == 0 then primDoubleTruncate x else numerator (toRational x)

fractionalPart :: Double -> Integer -> Double
fractionalPart x whole = if x - x == 0 then x - fromInteger whole else 0

nearestWhole :: Double -> Integer
nearestWhole x
  | distance < 0.5 || (distance == 0.5 && even whole) = whole
  | x < 0 = whole - 1
  | otherwise = whole + 1
  where
    whole = wholePart x
    distance = abs (fractionalPart x whole)

instance Floating Double where
  pi = 3.141592653589793
  exp x = primDoubleExp x
  log x = primDoubleLog x
  sqrt x = primDoubleSqrt x
  sin x = primDoubleSin x
  cos x = primDoubleCos x
  tan x = primDoubleTan x
  asin x = primDoubleAsin x
  acos x = primDoubleAcos x
  atan x = primDoubleAtan x
  sinh x = primDoubleSinh x
  cosh x = primDoubleCosh x
  tanh x = primDoubleTanh x
  log1p x = primDoubleLog1p x
  expm1 x = primDoubleExpm1 x
  base ** power = primDoublePower base power
  asinh x
    | x < 0 = negate (asinh (negate x))
    | x > 1.0e8 = log x + log 2
    | x > 2 = log (2 * x + 1 / (sqrt (x * x + 1) + x))
    | otherwise = log1p (x + x * x / (1 + sqrt (1 + x * x)))
  acosh x
    | x > 1.0e8 = log x + log 2
    | x > 2 = log (2 * x - 1 / (x + sqrt (x * x - 1)))
    | otherwise = let over = x - 1 in log1p (over + sqrt (2 * over + over * over))
  atanh x
    | x < 0 = negate (atanh (negate x))
    | x < 0.5 = 0.5 * log1p (2 * x + 2 * x * x / (1 - x))
    | otherwise = 0.5 * log1p (2 * x / (1 - x))
  log1pexp x | x <= 18 = log1p (exp x) | x <= 100 = x + exp (negate x) | otherwise = x
  log1mexp x = if x > negate (log 2) then log (negate (expm1 x)) else log1p (negate (exp x))

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = 53
  floatRange _ = (negate 1021, 1024)
  decodeFloat x
    | x == 0 = (0, 0)
    | isDenormalized x = case decodeFloat (x * 18446744073709551616) of
        (scaled, power) -> (scaled, power - 64)
    | otherwise = (toInteger (if bits < 0 then negate digits else digits), biasedExponent x - 1075)
    where
      bits = primDoubleToBits x
      digits = primIntOr (primIntAnd bits 0xFFFFFFFFFFFFF) 0x10000000000000
  encodeFloat digits power = encodeBy primDoubleFromRatio digits power
  isNaN x = x /= x
  isInfinite x = x == x && biasedExponent x == 0x7FF
  isDenormalized x = x /= 0 && biasedExponent x == 0
  isNegativeZero x = primDoubleToBits x == minBound
  isIEEE _ = True

biasedExponent :: Double -> Int
biasedExponent x = primIntAnd (primIntShiftRight (primDoubleToBits x) 52) 0x7FF

-- | The power is cut off where the result has long been infinite or zero.
encodeBy :: (Integer -> Integer -> a) -> Integer -> Int -> a
encodeBy fromRatio digits power
  | power >= 0 = fromRatio (primIntegerShift digits (min power 2000)) 1
  | power < negate 2000 && primIntegerShift (abs digits) (power + 2000) == 0 =
      fromRatio (signum digits) (primIntegerShift 1 2000)
  | otherwise = fromRatio digits (primIntegerShift 1 (negate power))

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum x = truncate x
  enumFrom x = fractionsFrom x 1
  enumFromThen x y = fractionsFrom x (y - x)
  enumFromTo x end = fractionsFromTo x end
  enumFromThenTo x y end = fractionsFromThenTo x y end

-- * Float

instance Real Float where
  toRational x = case decodeFloat x of (digits, power) -> timesPowerOfTwo digits power

instance Fractional Float where
  a / b = primDoubleToFloat (primDoubleDivide (primFloatToDouble a) (primFloatToDouble b))
  recip a = 1 / a
  fromRational (n :% d) = if d == 0 then fromInteger n / 0 else primFloatFromRatio n d

instance RealFrac Float where
  properFraction x = case properFraction (primFloatToDouble x) of
    (whole, part) -> (whole, primDoubleToFloat part)
  truncate x = truncate (primFloatToDouble x)
  round x = round (primFloatToDouble x)
  ceiling x = ceiling (primFloatToDouble x)
  floor x = floor (primFloatToDouble x)

instance Floating Float where
  pi = 3.1415927
  exp x = primDoubleToFloat (exp (primFloatToDouble x))
  log x = primDoubleToFloat (log (primFloatToDouble x))
  sqrt x = primDoubleToFloat (sqrt (primFloatToDouble x))
  sin x = primDoubleToFloat (sin (primFloatToDouble x))
  cos x = primDoubleToFloat (cos (primFloatToDouble x))
  tan x = primDoubleToFloat (tan (primFloatToDouble x))
  asin x = primDoubleToFloat (asin (primFloatToDouble x))
  acos x = primDoubleToFloat (acos (primFloatToDouble x))
  atan x = primDoubleToFloat (atan (primFloatToDouble x))
  sinh x = primDoubleToFloat (sinh (primFloatToDouble x))
  cosh x = primDoubleToFloat (cosh (primFloatToDouble x))
  tanh x = primDoubleToFloat (tanh (primFloatToDouble x))
  log1p x = primDoubleToFloat (log1p (primFloatToDouble x))
  expm1 x = primDoubleToFloat (expm1 (primFloatToDouble x))
  asinh x = primDoubleToFloat (asinh (primFloatToDouble x))
  acosh x = primDoubleToFloat (acosh (primFloatToDouble x))
  atanh x = primDoubleToFloat (atanh (primFloatToDouble x))
  log1pexp x = primDoubleToFloat (log1pexp (primFloatToDouble x))
  log1mexp x = primDoubleToFloat (log1mexp (primFloatToDouble x))
  base ** power = primDoubleToFloat (primFloatToDouble base ** primFloatToDouble power)

instance RealFloat Float where
  floatRadix _ = 2
  floatDigits _ = 24
  floatRange _ = (negate 125, 128)
  decodeFloat x
    | x == 0 = (0, 0)
    | otherwise = case decodeFloat (primFloatToDouble x) of
        (digits, power) -> (primIntegerShift digits (negate 29), min 105 (power + 29))
  encodeFloat digits power = encodeBy primFloatFromRatio digits power
  isNaN x = x /= x
  isInfinite x = isInfinite (primFloatToDouble x)
  isDenormalized x = x /= 0 && abs x < 1.17549435e-38
  isNegativeZero x = isNegativeZero (primFloatToDouble x)
  isIEEE _ = True

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum x = truncate x
  enumFrom x = fractionsFrom x 1
  enumFromThen x y = fractionsFrom x (y - x)
  enumFromTo x end = fractionsFromTo x end
  enumFromThenTo x y end = fractionsFromThenTo x y end
