-- | The type of builders, and the encodings of numbers that they offer at every width.
module Data.ByteString.Builder.Internal where

import Data.Char (intToDigit)
import qualified Data.Char.Utf8 as Utf8
import Data.List.Rope
import Data.String (IsString (..))
import Data.Word (Word8)
import Numeric (showHex)

newtype Builder = Builder (Rope Word8)

instance IsString Builder where
  fromString characters = fromBytes (Utf8.encode characters)

instance Semigroup Builder where
  Builder first <> Builder second = Builder (Joined first second)

instance Monoid Builder where
  mempty = fromBytes []

fromBytes :: [Word8] -> Builder
fromBytes bytes = Builder (Piece bytes)

toBytes :: Builder -> [Word8]
toBytes (Builder rope) = toList rope

decimal :: Show a => a -> Builder
decimal number = fromString (show number)

hexadecimal :: Integral a => a -> Builder
hexadecimal number = fromString (showHex (toInteger number) "")

-- | Each takes the width of the number in bytes.
littleEndian, bigEndian, fixedHexadecimal :: Integral a => Int -> a -> Builder
littleEndian width number = fromBytes (map fromIntegral (digits 256 width number))
bigEndian width number = fromBytes (reverse (toBytes (littleEndian width number)))
fixedHexadecimal width number = fromString (reverse (map intToDigit (digits 16 (2 * width) number)))

-- | So many digits of the two's complement, the least significant first.
digits :: Integral a => Integer -> Int -> a -> [Int]
digits radix count number =
  [fromInteger (rest `mod` radix) | rest <- take count (iterate (`div` radix) (toInteger number))]
