-- | Unsigned integers of fixed widths. Each is held in the low bits of an 'Int'.
module Data.Word
  ( Word, Word8, Word16, Word32, Word64, byteSwap16, byteSwap32, byteSwap64, bitReverse8,
    bitReverse16, bitReverse32, bitReverse64
  ) where

import Prelude.Bits
import Prelude.Ix
import Prelude.Primitive
import Prelude.Read (readIntegral)
import Prelude.Real (Ratio (..))
import Prelude.Word

-- | Reverses the order of the groups of so many bits.
reverseGroups :: (FiniteBits a, Num a) => Int -> a -> a
reverseGroups size a = foldl push 0 [0, size .. finiteBitSize a - 1]
  where
    push done position = shiftL done size .|. shiftR a position .&. (bit size - 1)

byteSwap16 :: Word16 -> Word16
byteSwap16 a = reverseGroups 8 a

byteSwap32 :: Word32 -> Word32
byteSwap32 a = reverseGroups 8 a

byteSwap64 :: Word64 -> Word64
byteSwap64 a = reverseGroups 8 a

bitReverse8 :: Word8 -> Word8
bitReverse8 a = reverseGroups 1 a

bitReverse16 :: Word16 -> Word16
bitReverse16 a = reverseGroups 1 a

bitReverse32 :: Word32 -> Word32
bitReverse32 a = reverseGroups 1 a

bitReverse64 :: Word64 -> Word64
bitReverse64 a = reverseGroups 1 a

-- * Word8

newtype Word8 = Word8 Int

word8 :: Int -> Word8
word8 n = Word8 (primIntAnd n 0xFF)

instance Eq Word8 where
  Word8 a == Word8 b = a == b

instance Ord Word8 where
  compare (Word8 a) (Word8 b) = compare a b

instance Show Word8 where
  showsPrec precedence n rest = showsPrec precedence (toInteger n) rest

instance Read Word8 where
  readsPrec _ text = readIntegral text

instance Bounded Word8 where
  minBound = Word8 0
  maxBound = Word8 0xFF

instance Num Word8 where
  Word8 a + Word8 b = word8 (a + b)
  Word8 a - Word8 b = word8 (a - b)
  Word8 a * Word8 b = word8 (a * b)
  abs n = n
  signum (Word8 a) = Word8 (signum a)
  fromInteger n = word8 (fromInteger n)

instance Real Word8 where
  toRational n = toInteger n :% 1

instance Enum Word8 where
  succ n = boundedSucc "Word8" n
  pred n = boundedPred "Word8" n
  toEnum tag = boundedToEnum "Word8" tag
  fromEnum (Word8 a) = a
  enumFrom a = integralFromTo a maxBound
  enumFromThen a b = integralFromThenTo a b (if b >= a then maxBound else minBound)
  enumFromTo a end = integralFromTo a end
  enumFromThenTo a b end = integralFromThenTo a b end

instance Integral Word8 where
  quotRem (Word8 a) (Word8 b) = (Word8 (quot a b), Word8 (rem a b))
  divMod a b = quotRem a b
  toInteger (Word8 a) = toInteger a

instance Ix Word8 where
  range (low, high) = integralFromTo low high
  index bounds i = integralIndex bounds i
  inRange (low, high) i = low <= i && i <= high

instance Bits Word8 where
  Word8 a .&. Word8 b = Word8 (a .&. b)
  Word8 a .|. Word8 b = Word8 (a .|. b)
  xor (Word8 a) (Word8 b) = Word8 (xor a b)
  complement (Word8 a) = word8 (complement a)
  shiftL (Word8 a) places = word8 (shiftL a places)
  shiftR (Word8 a) places = Word8 (logicalShiftRight a places)
  rotate (Word8 a) places = word8 (rotateWithin 8 a places)
  bit position = bitDefault position
  testBit a position = testBitDefault a position
  bitSizeMaybe _ = Just 8
  isSigned _ = False
  popCount (Word8 a) = popCount a

instance FiniteBits Word8 where
  finiteBitSize _ = 8

-- * Word16

newtype Word16 = Word16 Int

word16 :: Int -> Word16
word16 n = Word16 (primIntAnd n 0xFFFF)

instance Eq Word16 where
  Word16 a == Word16 b = a == b

instance Ord Word16 where
  compare (Word16 a) (Word16 b) = compare a b

instance Show Word16 where
  showsPrec precedence n rest = showsPrec precedence (toInteger n) rest

instance Read Word16 where
  readsPrec _ text = readIntegral text

instance Bounded Word16 where
  minBound = Word16 0
  maxBound = Word16 0xFFFF

instance Num Word16 where
  Word16 a + Word16 b = word16 (a + b)
  Word16 a - Word16 b = word16 (a - b)
  Word16 a * Word16 b = word16 (a * b)
  abs n = n
  signum (Word16 a) = Word16 (signum a)
  fromInteger n = word16 (fromInteger n)

instance Real Word16 where
  toRational n = toInteger n :% 1

instance Enum Word16 where
  succ n = boundedSucc "Word16" n
  pred n = boundedPred "Word16" n
  toEnum tag = boundedToEnum "Word16" tag
  fromEnum (Word16 a) = a
  enumFrom a = integralFromTo a maxBound
  enumFromThen a b = integralFromThenTo a b (if b >= a then maxBound else minBound)
  enumFromTo a end = integralFromTo a end
  enumFromThenTo a b end = integralFromThenTo a b end

instance Integral Word16 where
  quotRem (Word16 a) (Word16 b) = (Word16 (quot a b), Word16 (rem a b))
  divMod a b = quotRem a b
  toInteger (Word16 a) = toInteger a

instance Ix Word16 where
  range (low, high) = integralFromTo low high
  index bounds i = integralIndex bounds i
  inRange (low, high) i = low <= i && i <= high

instance Bits Word16 where
  Word16 a .&. Word16 b = Word16 (a .&. b)
  Word16 a .|. Word16 b = Word16 (a .|. b)
  xor (Word16 a) (Word16 b) = Word16 (xor a b)
  complement (Word16 a) = word16 (complement a)
  shiftL (Word16 a) places = word16 (shiftL a places)
  shiftR (Word16 a) places = Word16 (logicalShiftRight a places)
  rotate (Word16 a) places = word16 (rotateWithin 16 a places)
  bit position = bitDefault position
  testBit a position = testBitDefault a position
  bitSizeMaybe _ = Just 16
  isSigned _ = False
  popCount (Word16 a) = popCount a

instance FiniteBits Word16 where
  finiteBitSize _ = 16

-- * Word32

newtype Word32 = Word32 Int

word32 :: Int -> Word32
word32 n = Word32 (primIntAnd n 0xFFFFFFFF)

instance Eq Word32 where
  Word32 a == Word32 b = a == b

instance Ord Word32 where
  compare (Word32 a) (Word32 b) = compare a b

instance Show Word32 where
  showsPrec precedence n rest = showsPrec precedence (toInteger n) rest

instance Read Word32 where
  readsPrec _ text = readIntegral text

instance Bounded Word32 where
  minBound = Word32 0
  maxBound = Word32 0xFFFFFFFF

instance Num Word32 where
  Word32 a + Word32 b = word32 (a + b)
  Word32 a - Word32 b = word32 (a - b)
  Word32 a * Word32 b = word32 (a * b)
  abs n = n
  signum (Word32 a) = Word32 (signum a)
  fromInteger n = word32 (fromInteger n)

instance Real Word32 where
  toRational n = toInteger n :% 1

instance Enum Word32 where
  succ n = boundedSucc "Word32" n
  pred n = boundedPred "Word32" n
  toEnum tag = boundedToEnum "Word32" tag
  fromEnum (Word32 a) = a
  enumFrom a = integralFromTo a maxBound
  enumFromThen a b = integralFromThenTo a b (if b >= a then maxBound else minBound)
  enumFromTo a end = integralFromTo a end
  enumFromThenTo a b end = integralFromThenTo a b end

instance Integral Word32 where
  quotRem (Word32 a) (Word32 b) = (Word32 (quot a b), Word32 (rem a b))
  divMod a b = quotRem a b
  toInteger (Word32 a) = toInteger a

instance Ix Word32 where
  range (low, high) = integralFromTo low high
  index bounds i = integralIndex bounds i
  inRange (low, high) i = low <= i && i <= high

instance Bits Word32 where
  Word32 a .&. Word32 b = Word32 (a .&. b)
  Word32 a .|. Word32 b = Word32 (a .|. b)
  xor (Word32 a) (Word32 b) = Word32 (xor a b)
  complement (Word32 a) = word32 (complement a)
  shiftL (Word32 a) places = word32 (shiftL a places)
  shiftR (Word32 a) places = Word32 (logicalShiftRight a places)
  rotate (Word32 a) places = word32 (rotateWithin 32 a places)
  bit position = bitDefault position
  testBit a position = testBitDefault a position
  bitSizeMaybe _ = Just 32
  isSigned _ = False
  popCount (Word32 a) = popCount a

instance FiniteBits Word32 where
  finiteBitSize _ = 32

-- * Word64

newtype Word64 = Word64 Int

instance Eq Word64 where
  Word64 a == Word64 b = a == b

instance Ord Word64 where
  compare (Word64 a) (Word64 b) = compare (flipSign a) (flipSign b)

instance Show Word64 where
  showsPrec precedence n rest = showsPrec precedence (toInteger n) rest

instance Read Word64 where
  readsPrec _ text = readIntegral text

instance Bounded Word64 where
  minBound = Word64 0
  maxBound = Word64 (negate 1)

instance Num Word64 where
  Word64 a + Word64 b = Word64 (a + b)
  Word64 a - Word64 b = Word64 (a - b)
  Word64 a * Word64 b = Word64 (a * b)
  abs n = n
  signum (Word64 a) = Word64 (abs (signum a))
  fromInteger n = Word64 (fromInteger n)

instance Real Word64 where
  toRational n = toInteger n :% 1

instance Enum Word64 where
  succ n = boundedSucc "Word64" n
  pred n = boundedPred "Word64" n
  toEnum tag = boundedToEnum "Word64" tag
  fromEnum n = integralFromEnum "Word64" n
  enumFrom a = integralFromTo a maxBound
  enumFromThen a b = integralFromThenTo a b (if b >= a then maxBound else minBound)
  enumFromTo a end = integralFromTo a end
  enumFromThenTo a b end = integralFromThenTo a b end

instance Integral Word64 where
  quotRem (Word64 a) (Word64 b) = (Word64 (unsignedQuot a b), Word64 (unsignedRem a b))
  divMod a b = quotRem a b
  toInteger (Word64 a) = unsignedToInteger a

instance Ix Word64 where
  range (low, high) = integralFromTo low high
  index bounds i = integralIndex bounds i
  inRange (low, high) i = low <= i && i <= high

instance Bits Word64 where
  Word64 a .&. Word64 b = Word64 (a .&. b)
  Word64 a .|. Word64 b = Word64 (a .|. b)
  xor (Word64 a) (Word64 b) = Word64 (xor a b)
  complement (Word64 a) = Word64 (complement a)
  shiftL (Word64 a) places = Word64 (shiftL a places)
  shiftR (Word64 a) places = Word64 (logicalShiftRight a places)
  rotate (Word64 a) places = Word64 (rotateWithin 64 a places)
  bit position = bitDefault position
  testBit a position = testBitDefault a position
  bitSizeMaybe _ = Just 64
  isSigned _ = False
  popCount (Word64 a) = popCount a

instance FiniteBits Word64 where
  finiteBitSize _ = 64
