-- | A strict byte string is a slice of an array.
module Data.ByteString.Internal
  (ByteString, pack, unpack, length, index, take, drop, toByte, toChar, c2w, w2c) where

import Control.DeepSeq (NFData)
import Data.Array (Array, listArray, (!))
import Data.Char (chr, ord)
import qualified Data.List as List
import Data.String (IsString (..))
import Data.Word (Word8)
import Prelude hiding (drop, length, take)

-- | The array, the position of the first byte, and the position after the last.
data ByteString = Slice !(Array Int Word8) !Int !Int

pack :: [Word8] -> ByteString
pack bytes = Slice (listArray (0, size - 1) bytes) 0 size
  where
    size = List.length bytes

unpack :: ByteString -> [Word8]
unpack (Slice store start end) = [store ! position | position <- [start .. end - 1]]

length :: ByteString -> Int
length (Slice _ start end) = end - start

index :: ByteString -> Int -> Word8
index bytes@(Slice store start _) position
  | 0 <= position && position < length bytes = store ! (start + position)
  | otherwise = error ("Data.ByteString.index: no byte at " ++ show position)

take, drop :: Int -> ByteString -> ByteString
take size bytes@(Slice store start _) = Slice store start (boundary size bytes)
drop size bytes@(Slice store _ end) = Slice store (boundary size bytes) end

boundary :: Int -> ByteString -> Int
boundary size (Slice _ start end) = start + max 0 (min size (end - start))

toByte :: Char -> Word8
toByte c = fromIntegral (ord c)

toChar :: Word8 -> Char
toChar byte = chr (fromIntegral byte)

c2w :: Char -> Word8
c2w character = toByte character

w2c :: Word8 -> Char
w2c byte = toChar byte

instance Eq ByteString where
  first == second = length first == length second && unpack first == unpack second

instance Ord ByteString where
  compare first second = compare (unpack first) (unpack second)

instance Show ByteString where
  showsPrec precedence bytes = showsPrec precedence (map toChar (unpack bytes))

instance Read ByteString where
  readsPrec precedence input =
    [(fromString quoted, rest) | (quoted, rest) <- readsPrec precedence input]

instance IsString ByteString where
  fromString characters = pack (map toByte characters)

instance Semigroup ByteString where
  first <> second = pack (unpack first ++ unpack second)

instance Monoid ByteString where
  mempty = pack []
  mconcat pieces = pack (concatMap unpack pieces)

instance NFData ByteString where rnf x = x `seq` ()
