-- | Sources of random bits. The standard one is SplitMix, by Steele, Lea and Flood.
module System.Random.Generator (RandomGen (..), StdGen, mkStdGen, belowByMask, belowByProduct) where

import Control.DeepSeq (NFData)
import Data.Bifunctor (first)
import Data.Bits
import Data.Word (Word16, Word32, Word64, Word8)

-- | An instance defines 'split', and either 'next' or one of the two widest words.
class RandomGen g where
  next :: g -> (Int, g)
  next source = first fromIntegral (genWord64 source)

  genWord8 :: g -> (Word8, g)
  genWord8 source = first fromIntegral (genWord32 source)

  genWord16 :: g -> (Word16, g)
  genWord16 source = first fromIntegral (genWord32 source)

  genWord32 :: g -> (Word32, g)
  genWord32 source = first fromInteger (accumulate 1 0 source)
    where
      (low, high) = genRange source
      radix = toInteger high - toInteger low + 1
      -- A thousand times more outcomes than words keep the bias small.
      accumulate outcomes total current
        | outcomes >= 1000 * 0x100000000 = (total, current)
        | otherwise = case next current of
            (digit, later) ->
              accumulate (outcomes * radix) (total * radix + toInteger digit - toInteger low) later

  genWord64 :: g -> (Word64, g)
  genWord64 source = case genWord32 source of
    (low, later) -> case genWord32 later of
      (high, latest) -> (fromIntegral high `shiftL` 32 .|. fromIntegral low, latest)

  genWord32R :: Word32 -> g -> (Word32, g)
  genWord32R limit source = belowByProduct limit source

  genWord64R :: Word64 -> g -> (Word64, g)
  genWord64R limit source = belowByMask genWord64 limit source

  genRange :: g -> (Int, Int)
  genRange _ = (minBound, maxBound)

  split :: g -> (g, g)

-- | A number up to the limit: draws as many bits as the limit has until one is small enough.
belowByMask :: (Ord w, Num w, FiniteBits w) => (g -> (w, g)) -> w -> g -> (w, g)
belowByMask draw limit source
  | candidate <= limit = (candidate, later)
  | otherwise = belowByMask draw limit later
  where
    (word, later) = draw source
    candidate = word .&. (complement 0 `shiftR` countLeadingZeros (limit .|. 1))

-- | A number up to the limit, by Lemire's method: the high half of a product, unless it is biased.
belowByProduct :: RandomGen g => Word32 -> g -> (Word32, g)
belowByProduct limit source
  | low >= 0x100000000 `rem` outcomes = (fromInteger high, later)
  | otherwise = belowByProduct limit later
  where
    (word, later) = genWord32 source
    outcomes = toInteger limit + 1
    (high, low) = (toInteger word * outcomes) `quotRem` 0x100000000

-- | A counter, and the odd step by which it advances.
data StdGen = StdGen !Word64 !Word64
  deriving (Eq)

instance Show StdGen where
  showsPrec precedence (StdGen counter step) = showParen (precedence > 10) $
    showString ("StdGen {unStdGen = SMGen " ++ show counter ++ " " ++ show step ++ "}")

instance NFData StdGen where rnf x = x `seq` ()

instance RandomGen StdGen where
  genWord32 source = first fromIntegral (genWord64 source)
  genWord64 (StdGen counter step) = (scramble (counter + step), StdGen (counter + step) step)
  split (StdGen counter step) =
    (StdGen twice step, StdGen (scramble (counter + step)) (stepFrom twice))
    where
      twice = counter + 2 * step

mkStdGen :: Int -> StdGen
mkStdGen seed = StdGen (scramble word) (stepFrom (word + 0x9e3779b97f4a7c15))
  where
    word = fromIntegral seed

scramble :: Word64 -> Word64
scramble word = smear 33 (smear 33 (smear 33 word * 0xff51afd7ed558ccd) * 0xc4ceb9fe1a85ec53)

-- | An odd step whose bits alternate often enough.
stepFrom :: Word64 -> Word64
stepFrom word = if popCount (smear 1 step) >= 24 then step else step `xor` 0xaaaaaaaaaaaaaaaa
  where
    step = smear 31 (smear 27 (smear 30 word * 0xbf58476d1ce4e5b9) * 0x94d049bb133111eb) .|. 1

smear :: Int -> Word64 -> Word64
smear distance word = word `xor` (word `shiftR` distance)
