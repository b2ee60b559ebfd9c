-- | Assembling a byte string from many pieces in linear time.
module Data.ByteString.Builder (module Data.ByteString.Builder, Builder) where

import Data.ByteString.Builder.Internal
import Data.ByteString.Internal (toByte)
import qualified Data.ByteString.Internal as Strict
import qualified Data.ByteString.Lazy.Internal as Lazy
import Data.ByteString.Lazy.Internal.IO (hPut)
import qualified Data.Char.Utf8 as Utf8
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import System.IO (Handle)

toLazyByteString :: Builder -> Lazy.ByteString
toLazyByteString builder = Lazy.pack (toBytes builder)

hPutBuilder :: Handle -> Builder -> IO ()
hPutBuilder handle builder = hPut handle (toLazyByteString builder)

byteString, byteStringHex :: Strict.ByteString -> Builder
byteString bytes = fromBytes (Strict.unpack bytes)
byteStringHex bytes = foldMap word8HexFixed (Strict.unpack bytes)

lazyByteString, lazyByteStringHex :: Lazy.ByteString -> Builder
lazyByteString bytes = fromBytes (Lazy.unpack bytes)
lazyByteStringHex bytes = foldMap word8HexFixed (Lazy.unpack bytes)

char7, char8, charUtf8 :: Char -> Builder
char7 c = string7 [c]
char8 c = string8 [c]
charUtf8 c = stringUtf8 [c]

string7, string8, stringUtf8 :: String -> Builder
string7 characters = fromBytes [toByte c `rem` 128 | c <- characters]
string8 characters = fromBytes (map toByte characters)
stringUtf8 characters = fromBytes (Utf8.encode characters)

intDec :: Int -> Builder
intDec number = decimal number

integerDec :: Integer -> Builder
integerDec number = decimal number

wordDec, wordHex :: Word -> Builder
wordDec number = decimal number
wordHex number = hexadecimal number

floatDec :: Float -> Builder
floatDec number = decimal number

doubleDec :: Double -> Builder
doubleDec number = decimal number

int8, int8Dec, int8HexFixed :: Int8 -> Builder
int8 number = bigEndian 1 number
int8Dec number = decimal number
int8HexFixed number = fixedHexadecimal 1 number

int16BE, int16LE, int16Dec, int16HexFixed :: Int16 -> Builder
int16BE number = bigEndian 2 number
int16LE number = littleEndian 2 number
int16Dec number = decimal number
int16HexFixed number = fixedHexadecimal 2 number

int32BE, int32LE, int32Dec, int32HexFixed :: Int32 -> Builder
int32BE number = bigEndian 4 number
int32LE number = littleEndian 4 number
int32Dec number = decimal number
int32HexFixed number = fixedHexadecimal 4 number

int64BE, int64LE, int64Dec, int64HexFixed :: Int64 -> Builder
int64BE number = bigEndian 8 number
int64LE number = littleEndian 8 number
int64Dec number = decimal number
int64HexFixed number = fixedHexadecimal 8 number

word8, word8Dec, word8Hex, word8HexFixed :: Word8 -> Builder
word8 number = bigEndian 1 number
word8Dec number = decimal number
word8Hex number = hexadecimal number
word8HexFixed number = fixedHexadecimal 1 number

word16BE, word16LE, word16Dec, word16Hex, word16HexFixed :: Word16 -> Builder
word16BE number = bigEndian 2 number
word16LE number = littleEndian 2 number
word16Dec number = decimal number
word16Hex number = hexadecimal number
word16HexFixed number = fixedHexadecimal 2 number

word32BE, word32LE, word32Dec, word32Hex, word32HexFixed :: Word32 -> Builder
word32BE number = bigEndian 4 number
word32LE number = littleEndian 4 number
word32Dec number = decimal number
word32Hex number = hexadecimal number
word32HexFixed number = fixedHexadecimal 4 number

word64BE, word64LE, word64Dec, word64Hex, word64HexFixed :: Word64 -> Builder
word64BE number = bigEndian 8 number
word64LE number = littleEndian 8 number
word64Dec number = decimal number
word64Hex number = hexadecimal number
word64HexFixed number = fixedHexadecimal 8 number
