{-# LANGUAGE NoImplicitPrelude #-}

-- | Values as sequences of bits.
module Prelude.Bits where

import Prelude
import Prelude.Basic (arithmeticFault)
import Prelude.Primitive
import Prelude.Word

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, rotate :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize :: a -> Int
  isSigned :: a -> Bool
  shiftL, unsafeShiftL, shiftR, unsafeShiftR, rotateL, rotateR :: a -> Int -> a
  popCount :: a -> Int
  shift a places
    | places < 0 = shiftR a (negate places)
    | places > 0 = shiftL a places
    | otherwise = a
  rotate a places
    | places < 0 = rotateR a (negate places)
    | places > 0 = rotateL a places
    | otherwise = a
  zeroBits = clearBit (bit 0) 0
  setBit a position = a .|. bit position
  clearBit a position = a .&. complement (bit position)
  complementBit a position = xor a (bit position)
  bitSize a = maybe (error "bitSize is undefined") id (bitSizeMaybe a)
  shiftL a places = shift a places
  unsafeShiftL a places = shiftL a places
  shiftR a places = shift a (negate places)
  unsafeShiftR a places = shiftR a places
  rotateL a places = rotate a places
  rotateR a places = rotate a (negate places)

class Bits b => FiniteBits b where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: b -> Int
  countLeadingZeros b = clearRun b (reverse [0 .. finiteBitSize b - 1])
  countTrailingZeros b = clearRun b [0 .. finiteBitSize b - 1]

-- | How many of the positions hold a zero before the first that does not.
clearRun :: Bits b => b -> [Int] -> Int
clearRun b positions = length (takeWhile (\position -> not (testBit b position)) positions)

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault position = shiftL 1 position

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault a position = a .&. bit position /= 0

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault a = if a == 0 then 0 else 1 + popCountDefault (a .&. (a - 1))

toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized a = if toInteger converted == toInteger a then Just converted else Nothing
  where
    converted = fromIntegral a

-- * Types of a fixed width, held in an Int

checkedPlaces :: Int -> Int
checkedPlaces places = if places < 0 then arithmeticFault "arithmetic overflow" else places

logicalShiftRight :: Int -> Int -> Int
logicalShiftRight n places =
  if checkedPlaces places > 63 then 0 else primIntShiftRightUnsigned n places

lowBits :: Int -> Int -> Int
lowBits width n = n .&. logicalShiftRight (-1) (64 - width)

signExtend :: Int -> Int -> Int
signExtend width n = primIntShiftRight (primIntShiftLeft n (64 - width)) (64 - width)

-- | Rotates the low bits to the left; the bits above them are left for the caller to discard.
rotateWithin :: Int -> Int -> Int -> Int
rotateWithin width n places = shiftL n turn .|. logicalShiftRight (lowBits width n) (width - turn)
  where
    turn = mod places width

instance Bits Int where
  a .&. b = primIntAnd a b
  a .|. b = primIntOr a b
  xor a b = primIntXor a b
  complement a = primIntXor a (-1)
  shiftL a places = if checkedPlaces places > 63 then 0 else primIntShiftLeft a places
  shiftR a places = primIntShiftRight a (min 63 (checkedPlaces places))
  rotate a places = rotateWithin 64 a places
  zeroBits = 0
  bit position = shiftL 1 position
  testBit a position = primIntAnd a (bit position) /= 0
  bitSizeMaybe _ = Just 64
  isSigned _ = True
  popCount a = primIntPopCount a

instance FiniteBits Int where
  finiteBitSize _ = 64
  countTrailingZeros a = popCount (complement a .&. (a - 1))

instance Bits Word where
  Word a .&. Word b = Word (a .&. b)
  Word a .|. Word b = Word (a .|. b)
  xor (Word a) (Word b) = Word (xor a b)
  complement (Word a) = Word (complement a)
  shiftL (Word a) places = Word (shiftL a places)
  shiftR (Word a) places = Word (logicalShiftRight a places)
  rotate (Word a) places = Word (rotateWithin 64 a places)
  bit position = bitDefault position
  testBit a position = testBitDefault a position
  bitSizeMaybe _ = Just 64
  isSigned _ = False
  popCount (Word a) = popCount a

instance FiniteBits Word where
  finiteBitSize _ = 64

instance Bits Integer where
  a .&. b = primIntegerAnd a b
  a .|. b = primIntegerOr a b
  xor a b = primIntegerXor a b
  complement a = -1 - a
  shift a places = primIntegerShift a places
  rotate a places = primIntegerShift a places
  zeroBits = 0
  bit position = primIntegerShift 1 position
  testBit a position = odd (shiftR a position)
  bitSizeMaybe _ = Nothing
  isSigned _ = True
  popCount a = if a < 0 then negate (popCountDefault (negate a)) else popCountDefault a

instance Bits Bool where
  a .&. b = a && b
  a .|. b = a || b
  xor a b = a /= b
  complement a = not a
  shift a places = a && places == 0
  rotate a _ = a
  bit position = position == 0
  testBit a position = a && position == 0
  bitSizeMaybe _ = Just 1
  isSigned _ = False
  popCount a = fromEnum a

instance FiniteBits Bool where
  finiteBitSize _ = 1
