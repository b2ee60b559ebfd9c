-- | The UTF-8 encoding.
module Data.Char.Utf8 (encode, decode, decodeLeniently) where

import Data.Char (chr, ord)
import Data.Word (Word8)

encode :: String -> [Word8]
encode characters = [fromIntegral unit | c <- characters, unit <- units (ord c)]
  where
    units code
      | code < 0x80 = [code]
      | code < 0x800 = sequenceOf 0xC0 1 code
      | code < 0x10000 = sequenceOf 0xE0 2 code
      | otherwise = sequenceOf 0xF0 3 code
    sequenceOf :: Int -> Int -> Int -> [Int]
    sequenceOf lead 0 code = [lead + code]
    sequenceOf lead trailing code =
      sequenceOf lead (trailing - 1) (code `quot` 64) ++ [0x80 + code `rem` 64]

-- | Each character, or a byte that starts none.
decode :: [Word8] -> [Either Word8 Char]
decode [] = []
decode (byte : rest)
  | lead < 0x80 = Right (chr lead) : decode rest
  | lead < 0xC0 = invalid
  | lead < 0xE0 = sequenceOf 1 0xC0 0x80
  | lead < 0xF0 = sequenceOf 2 0xE0 0x800
  | otherwise = sequenceOf 3 0xF0 0x10000
  where
    lead = fromIntegral byte
    invalid = Left byte : decode rest
    sequenceOf trailing marker least
      | length payload == trailing && code >= least && isScalar code =
          Right (chr code) : decode (drop trailing rest)
      | otherwise = invalid
      where
        payload = [fromIntegral unit - 0x80 | unit <- take trailing rest, unit >= 0x80, unit < 0xC0]
        code = foldl (\high low -> high * 64 + low) (lead - marker) payload
    isScalar code = code < 0xD800 || (0xE000 <= code && code <= 0x10FFFF)

-- | Reads a byte that starts no character as Latin-1.
decodeLeniently :: [Word8] -> String
decodeLeniently bytes = map (either (chr . fromIntegral) id) (decode bytes)
