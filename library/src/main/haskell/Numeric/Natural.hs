-- | Whole numbers that are never negative.
module Numeric.Natural (Natural) where

import Prelude.Basic (arithmeticFault)
import Prelude.Bits
import Prelude.Ix

newtype Natural = Natural Integer deriving (Eq, Ord)

natural :: Integer -> Natural
natural n = if n < 0 then arithmeticFault "arithmetic underflow" else Natural n

instance Show Natural where
  show (Natural n) = show n

instance Read Natural where
  readsPrec precedence text = [(Natural n, rest) | (n, rest) <- readsPrec precedence text, n >= 0]

instance Num Natural where
  Natural a + Natural b = Natural (a + b)
  Natural a - Natural b = natural (a - b)
  Natural a * Natural b = Natural (a * b)
  abs n = n
  signum (Natural n) = Natural (signum n)
  fromInteger n = natural n

instance Real Natural where
  toRational (Natural n) = toRational n

instance Enum Natural where
  succ n = n + 1
  pred n = n - 1
  toEnum n = natural (toInteger n)
  fromEnum (Natural n) = fromInteger n
  enumFrom (Natural a) = map Natural [a ..]
  enumFromThen (Natural a) (Natural b) = map Natural (takeWhile (>= 0) [a, b ..])
  enumFromTo (Natural a) (Natural end) = map Natural [a .. end]
  enumFromThenTo (Natural a) (Natural b) (Natural end) = map Natural [a, b .. end]

instance Integral Natural where
  quotRem (Natural a) (Natural b) = (Natural (quot a b), Natural (rem a b))
  divMod a b = quotRem a b
  toInteger (Natural n) = n

instance Ix Natural where
  range (low, high) = enumFromTo low high
  index bounds i = integralIndex bounds i
  inRange (low, high) i = low <= i && i <= high

instance Bits Natural where
  Natural a .&. Natural b = Natural (a .&. b)
  Natural a .|. Natural b = Natural (a .|. b)
  xor (Natural a) (Natural b) = Natural (xor a b)
  complement _ = error "Bits.complement: Natural complement undefined"
  shift (Natural a) places = Natural (shift a places)
  rotate a places = shift a places
  zeroBits = 0
  bit position = Natural (bit position)
  clearBit (Natural a) position = Natural (clearBit a position)
  testBit (Natural a) position = testBit a position
  bitSizeMaybe _ = Nothing
  isSigned _ = False
  popCount (Natural a) = popCount a
