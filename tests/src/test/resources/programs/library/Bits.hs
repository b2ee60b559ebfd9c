-- | Bit operations and the integers of fixed widths.
module Main (main) where

import Data.Bits
import Data.Int
import Data.Word

describe :: (Bounded a, FiniteBits a, Integral a, Show a) => a -> IO ()
describe a = do
  print [minBound, maxBound, maxBound + 1, a * a * a, negate a, abs a, signum a, a `div` 7,
    a `rem` 7]
  print [complement a, shiftL a 3, shiftR a 3, shift a 70, rotateL a 5, rotateR a 2, clearBit a 2,
    a `xor` 9]
  print (popCount a, countLeadingZeros a, countTrailingZeros a, testBit a 4, toInteger a, a < 5)
  print (take 3 [maxBound - 1 `asTypeOf` a ..], [3, 2 .. 0 `asTypeOf` a])

main :: IO ()
main = do
  describe (-100 :: Int) >> describe (-100 :: Int8) >> describe (-100 :: Int16)
  describe (100 :: Int32) >> describe (-100 :: Int64)
  describe (-100 :: Word) >> describe (-100 :: Word8) >> describe (100 :: Word16)
  describe (-100 :: Word32) >> describe (-100 :: Word64)
  print [shiftL 1 70, shiftR (-5) 1, complement 5, (-2) .&. 0xFF, 5 .|. 2, setBit 0 65 :: Integer]
  print (byteSwap32 0x01020304, bitReverse8 3, read "300" :: Word8, toIntegralSized (300 :: Int)
    :: Maybe Word8)
