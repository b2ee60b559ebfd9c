{-# LANGUAGE NoImplicitPrelude #-}

-- | Rings of numbers.
module Prelude.Num where

import Prelude.Basic
import Prelude.Classes
import Prelude.Primitive
import Prelude.Types

infixl 7 *
infixl 6 +, -

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  a - b = a + negate b
  negate a = 0 - a

subtract :: Num a => a -> a -> a
subtract amount a = a - amount

instance Num Int where
  a + b = primIntAdd a b
  a - b = primIntSubtract a b
  a * b = primIntMultiply a b
  negate a = primIntSubtract 0 a
  abs a = if a < 0 then negate a else a
  signum a = if a < 0 then negate 1 else if a == 0 then 0 else 1
  fromInteger n = primIntegerToInt n

instance Num Integer where
  a + b = primIntegerAdd a b
  a - b = primIntegerSubtract a b
  a * b = primIntegerMultiply a b
  negate a = primIntegerSubtract 0 a
  abs a = if a < 0 then negate a else a
  signum a = if a < 0 then negate 1 else if a == 0 then 0 else 1
  fromInteger n = n

instance Num Double where
  a + b = primDoubleAdd a b
  a - b = primDoubleSubtract a b
  a * b = primDoubleMultiply a b
  negate a = primDoubleNegate a
  abs a = if a > 0 then a else primDoubleSubtract 0 a
  signum a | a > 0 = 1 | a < 0 = negate 1 | otherwise = a
  fromInteger n
    | primIntegerEqual (primIntToInteger small) n = primIntToDouble small
    | otherwise = towardZero n (primDoubleFromRatio n 1)
    where
      small = primIntegerToInt n

-- | Corrects the double nearest to an integer: GHC truncates those that do not fit in an 'Int'.
towardZero :: Integer -> Double -> Double
towardZero n nearest
  | nearest - nearest == 0 && abs (primDoubleTruncate nearest) > abs n =
      primDoubleFromBits (primDoubleToBits nearest - 1)
  | otherwise = nearest

instance Num Float where
  a + b = primDoubleToFloat (primDoubleAdd (primFloatToDouble a) (primFloatToDouble b))
  a - b = primDoubleToFloat (primDoubleSubtract (primFloatToDouble a) (primFloatToDouble b))
  a * b = primDoubleToFloat (primDoubleMultiply (primFloatToDouble a) (primFloatToDouble b))
  negate a = primDoubleToFloat (primDoubleNegate (primFloatToDouble a))
  abs a = primDoubleToFloat (abs (primFloatToDouble a))
  signum a = primDoubleToFloat (signum (primFloatToDouble a))
  fromInteger n = primFloatFromRatio n 1
