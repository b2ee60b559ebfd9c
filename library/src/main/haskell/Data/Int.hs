-- | Signed integers of fixed widths. Each is held in an 'Int', with its sign extended.
module Data.Int (Int, Int8, Int16, Int32, Int64) where

import Prelude.Bits
import Prelude.Ix
import Prelude.Read (readIntegral)
import Prelude.Real (Ratio (..))
import Prelude.Word

-- * Int8

newtype Int8 = Int8 Int

int8 :: Int -> Int8
int8 n = Int8 (signExtend 8 n)

instance Eq Int8 where
  Int8 a == Int8 b = a == b

instance Ord Int8 where
  compare (Int8 a) (Int8 b) = compare a b

instance Show Int8 where
  showsPrec precedence n rest = showsPrec precedence (toInteger n) rest

instance Read Int8 where
  readsPrec _ text = readIntegral text

instance Bounded Int8 where
  minBound = Int8 (negate 0x80)
  maxBound = Int8 0x7F

instance Num Int8 where
  Int8 a + Int8 b = int8 (a + b)
  Int8 a - Int8 b = int8 (a - b)
  Int8 a * Int8 b = int8 (a * b)
  abs (Int8 a) = int8 (abs a)
  signum (Int8 a) = Int8 (signum a)
  fromInteger n = int8 (fromInteger n)

instance Real Int8 where
  toRational n = toInteger n :% 1

instance Enum Int8 where
  succ n = boundedSucc "Int8" n
  pred n = boundedPred "Int8" n
  toEnum tag = boundedToEnum "Int8" tag
  fromEnum (Int8 a) = a
  enumFrom a = integralFromTo a maxBound
  enumFromThen a b = integralFromThenTo a b (if b >= a then maxBound else minBound)
  enumFromTo a end = integralFromTo a end
  enumFromThenTo a b end = integralFromThenTo a b end

instance Integral Int8 where
  quotRem (Int8 a) (Int8 b) = (int8 (quot a b), Int8 (rem a b))
  divMod (Int8 a) (Int8 b) = (int8 (div a b), Int8 (mod a b))
  toInteger (Int8 a) = toInteger a

instance Ix Int8 where
  range (low, high) = integralFromTo low high
  index bounds i = integralIndex bounds i
  inRange (low, high) i = low <= i && i <= high

instance Bits Int8 where
  Int8 a .&. Int8 b = Int8 (a .&. b)
  Int8 a .|. Int8 b = Int8 (a .|. b)
  xor (Int8 a) (Int8 b) = Int8 (xor a b)
  complement (Int8 a) = int8 (complement a)
  shiftL (Int8 a) places = int8 (shiftL a places)
  shiftR (Int8 a) places = Int8 (shiftR a places)
  rotate (Int8 a) places = int8 (rotateWithin 8 a places)
  bit position = bitDefault position
  testBit a position = testBitDefault a position
  bitSizeMaybe _ = Just 8
  isSigned _ = True
  popCount (Int8 a) = popCount (lowBits 8 a)

instance FiniteBits Int8 where
  finiteBitSize _ = 8

-- * Int16

newtype Int16 = Int16 Int

int16 :: Int -> Int16
int16 n = Int16 (signExtend 16 n)

instance Eq Int16 where
  Int16 a == Int16 b = a == b

instance Ord Int16 where
  compare (Int16 a) (Int16 b) = compare a b

instance Show Int16 where
  showsPrec precedence n rest = showsPrec precedence (toInteger n) rest

instance Read Int16 where
  readsPrec _ text = readIntegral text

instance Bounded Int16 where
  minBound = Int16 (negate 0x8000)
  maxBound = Int16 0x7FFF

instance Num Int16 where
  Int16 a + Int16 b = int16 (a + b)
  Int16 a - Int16 b = int16 (a - b)
  Int16 a * Int16 b = int16 (a * b)
  abs (Int16 a) = int16 (abs a)
  signum (Int16 a) = Int16 (signum a)
  fromInteger n = int16 (fromInteger n)

instance Real Int16 where
  toRational n = toInteger n :% 1

instance Enum Int16 where
  succ n = boundedSucc "Int16" n
  pred n = boundedPred "Int16" n
  toEnum tag = boundedToEnum "Int16" tag
  fromEnum (Int16 a) = a
  enumFrom a = integralFromTo a maxBound
  enumFromThen a b = integralFromThenTo a b (if b >= a then maxBound else minBound)
  enumFromTo a end = integralFromTo a end
  enumFromThenTo a b end = integralFromThenTo a b end

instance Integral Int16 where
  quotRem (Int16 a) (Int16 b) = (int16 (quot a b), Int16 (rem a b))
  divMod (Int16 a) (Int16 b) = (int16 (div a b), Int16 (mod a b))
  toInteger (Int16 a) = toInteger a

instance Ix Int16 where
  range (low, high) = integralFromTo low high
  index bounds i = integralIndex bounds i
  inRange (low, high) i = low <= i && i <= high

instance Bits Int16 where
  Int16 a .&. Int16 b = Int16 (a .&. b)
  Int16 a .|. Int16 b = Int16 (a .|. b)
  xor (Int16 a) (Int16 b) = Int16 (xor a b)
  complement (Int16 a) = int16 (complement a)
  shiftL (Int16 a) places = int16 (shiftL a places)
  shiftR (Int16 a) places = Int16 (shiftR a places)
  rotate (Int16 a) places = int16 (rotateWithin 16 a places)
  bit position = bitDefault position
  testBit a position = testBitDefault a position
  bitSizeMaybe _ = Just 16
  isSigned _ = True
  popCount (Int16 a) = popCount (lowBits 16 a)

instance FiniteBits Int16 where
  finiteBitSize _ = 16

-- * Int32

newtype Int32 = Int32 Int

int32 :: Int -> Int32
int32 n = Int32 (signExtend 32 n)

instance Eq Int32 where
  Int32 a == Int32 b = a == b

instance Ord Int32 where
  compare (Int32 a) (Int32 b) = compare a b

instance Show Int32 where
  showsPrec precedence n rest = showsPrec precedence (toInteger n) rest

instance Read Int32 where
  readsPrec _ text = readIntegral text

instance Bounded Int32 where
  minBound = Int32 (negate 0x80000000)
  maxBound = Int32 0x7FFFFFFF

instance Num Int32 where
  Int32 a + Int32 b = int32 (a + b)
  Int32 a - Int32 b = int32 (a - b)
  Int32 a * Int32 b = int32 (a * b)
  abs (Int32 a) = int32 (abs a)
  signum (Int32 a) = Int32 (signum a)
  fromInteger n = int32 (fromInteger n)

instance Real Int32 where
  toRational n = toInteger n :% 1

instance Enum Int32 where
  succ n = boundedSucc "Int32" n
  pred n = boundedPred "Int32" n
  toEnum tag = boundedToEnum "Int32" tag
  fromEnum (Int32 a) = a
  enumFrom a = integralFromTo a maxBound
  enumFromThen a b = integralFromThenTo a b (if b >= a then maxBound else minBound)
  enumFromTo a end = integralFromTo a end
  enumFromThenTo a b end = integralFromThenTo a b end

instance Integral Int32 where
  quotRem (Int32 a) (Int32 b) = (int32 (quot a b), Int32 (rem a b))
  divMod (Int32 a) (Int32 b) = (int32 (div a b), Int32 (mod a b))
  toInteger (Int32 a) = toInteger a

instance Ix Int32 where
  range (low, high) = integralFromTo low high
  index bounds i = integralIndex bounds i
  inRange (low, high) i = low <= i && i <= high

instance Bits Int32 where
  Int32 a .&. Int32 b = Int32 (a .&. b)
  Int32 a .|. Int32 b = Int32 (a .|. b)
  xor (Int32 a) (Int32 b) = Int32 (xor a b)
  complement (Int32 a) = int32 (complement a)
  shiftL (Int32 a) places = int32 (shiftL a places)
  shiftR (Int32 a) places = Int32 (shiftR a places)
  rotate (Int32 a) places = int32 (rotateWithin 32 a places)
  bit position = bitDefault position
  testBit a position = testBitDefault a position
  bitSizeMaybe _ = Just 32
  isSigned _ = True
  popCount (Int32 a) = popCount (lowBits 32 a)

instance FiniteBits Int32 where
  finiteBitSize _ = 32

-- * Int64

newtype Int64 = Int64 Int

instance Eq Int64 where
  Int64 a == Int64 b = a == b

instance Ord Int64 where
  compare (Int64 a) (Int64 b) = compare a b

instance Show Int64 where
  showsPrec precedence n rest = showsPrec precedence (toInteger n) rest

instance Read Int64 where
  readsPrec _ text = readIntegral text

instance Bounded Int64 where
  minBound = Int64 minBound
  maxBound = Int64 maxBound

instance Num Int64 where
  Int64 a + Int64 b = Int64 (a + b)
  Int64 a - Int64 b = Int64 (a - b)
  Int64 a * Int64 b = Int64 (a * b)
  abs (Int64 a) = Int64 (abs a)
  signum (Int64 a) = Int64 (signum a)
  fromInteger n = Int64 (fromInteger n)

instance Real Int64 where
  toRational n = toInteger n :% 1

instance Enum Int64 where
  succ n = boundedSucc "Int64" n
  pred n = boundedPred "Int64" n
  toEnum tag = boundedToEnum "Int64" tag
  fromEnum (Int64 a) = a
  enumFrom a = integralFromTo a maxBound
  enumFromThen a b = integralFromThenTo a b (if b >= a then maxBound else minBound)
  enumFromTo a end = integralFromTo a end
  enumFromThenTo a b end = integralFromThenTo a b end

instance Integral Int64 where
  quotRem (Int64 a) (Int64 b) = (Int64 (quot a b), Int64 (rem a b))
  divMod (Int64 a) (Int64 b) = (Int64 (div a b), Int64 (mod a b))
  toInteger (Int64 a) = toInteger a

instance Ix Int64 where
  range (low, high) = integralFromTo low high
  index bounds i = integralIndex bounds i
  inRange (low, high) i = low <= i && i <= high

instance Bits Int64 where
  Int64 a .&. Int64 b = Int64 (a .&. b)
  Int64 a .|. Int64 b = Int64 (a .|. b)
  xor (Int64 a) (Int64 b) = Int64 (xor a b)
  complement (Int64 a) = Int64 (complement a)
  shiftL (Int64 a) places = Int64 (shiftL a places)
  shiftR (Int64 a) places = Int64 (shiftR a places)
  rotate (Int64 a) places = Int64 (rotateWithin 64 a places)
  bit position = bitDefault position
  testBit a position = testBitDefault a position
  bitSizeMaybe _ = Just 64
  isSigned _ = True
  popCount (Int64 a) = popCount a

instance FiniteBits Int64 where
  finiteBitSize _ = 64
