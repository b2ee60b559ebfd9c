-- | Drawing every value of a type, or of a range, with equal probability.
module System.Random.Uniform (Uniform (..), UniformRange (..)) where

import Data.Bifunctor (first)
import Data.Bits (FiniteBits)
import Data.Char (chr, ord)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import System.Random.Generator

class Uniform a where
  anyValue :: RandomGen g => g -> (a, g)

-- | The bounds are inclusive, and may come in either order.
class UniformRange a where
  between :: RandomGen g => (a, a) -> g -> (a, g)

instance Uniform Word8 where anyValue source = genWord8 source
instance Uniform Word16 where anyValue source = genWord16 source
instance Uniform Word32 where anyValue source = genWord32 source
instance Uniform Word64 where anyValue source = genWord64 source
instance Uniform Word where anyValue source = first fromIntegral (genWord64 source)
instance Uniform Int8 where anyValue source = first fromIntegral (genWord8 source)
instance Uniform Int16 where anyValue source = first fromIntegral (genWord16 source)
instance Uniform Int32 where anyValue source = first fromIntegral (genWord32 source)
instance Uniform Int64 where anyValue source = first fromIntegral (genWord64 source)
instance Uniform Int where anyValue source = first fromIntegral (genWord64 source)
instance Uniform Bool where anyValue source = first odd (genWord8 source)
instance Uniform Char where anyValue source = between (minBound, maxBound) source

instance UniformRange Word8 where between range source = byProduct range source
instance UniformRange Word16 where between range source = byProduct range source
instance UniformRange Word32 where between range source = byProduct range source
instance UniformRange Word64 where between range source = byMask genWord64 range source
instance UniformRange Word where between range source = byMask genWord64 range source
instance UniformRange Int8 where between range source = byMask genWord8 range source
instance UniformRange Int16 where between range source = byMask genWord16 range source
instance UniformRange Int32 where between range source = byMask genWord32 range source
instance UniformRange Int64 where between range source = byMask genWord64 range source
instance UniformRange Int where between range source = byMask genWord64 range source

instance UniformRange Bool where
  between (from, to) source = if from == to then (from, source) else anyValue source

instance UniformRange Char where
  between (from, to) source = first chr (byProduct (ord from, ord to) source)

instance UniformRange Integer where
  between (from, to) source
    | distance < wordRadix = byMask genWord64 (from, to) source
    | otherwise = first (+ min from to) (belowWide (distance + 1) source)
    where
      distance = abs (to - from)

instance UniformRange Double where
  between range source = interpolate 0x100000000 genWord64 range source

instance UniformRange Float where
  between range source = interpolate 0x10000 genWord32 range source

byMask :: (Integral a, Integral w, FiniteBits w) => (g -> (w, g)) -> (a, a) -> g -> (a, g)
byMask draw (from, to) source
  | from == to = (from, source)
  | otherwise = first (\offset -> low + fromIntegral offset) (belowByMask draw distance source)
  where
    low = min from to
    distance = fromIntegral (max from to) - fromIntegral low

byProduct :: (Integral a, RandomGen g) => (a, a) -> g -> (a, g)
byProduct (from, to) source =
  first (\offset -> low + fromIntegral offset) (belowByProduct distance source)
  where
    low = min from to
    distance = fromIntegral (max from to - low)

wordRadix :: Integer
wordRadix = 0x10000000000000000

-- | The method of 'belowByProduct', over as many words as the number of outcomes takes.
belowWide :: RandomGen g => Integer -> g -> (Integer, g)
belowWide outcomes source = extend 1 0 source
  where
    extend range total current
      | range <= outcomes = case genWord64 current of
          (word, later) -> extend (range * wordRadix) (total * wordRadix + toInteger word) later
      | otherwise = case (total * outcomes) `quotRem` range of
          (high, low) | low >= range `rem` outcomes -> (high, current)
          _ -> belowWide outcomes current

-- | Converts the word as two digits of the radix, each exactly, so that it is rounded only once.
interpolate :: (Eq a, Fractional a, Integral w) => w -> (g -> (w, g)) -> (a, a) -> g -> (a, g)
interpolate radix draw (from, to) source
  | from == to = (from, source)
  | otherwise = (share * from + (1 - share) * to, later)
  where
    (word, later) = draw source
    (high, low) = word `quotRem` radix
    share = (fromIntegral high + fromIntegral low / fromIntegral radix) / fromIntegral radix
