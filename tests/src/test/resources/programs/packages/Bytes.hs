{-# LANGUAGE OverloadedStrings #-}

-- Strict and lazy byte strings, as bytes and as characters.
module Main (main) where

import qualified Data.ByteString as Bytes
import Data.ByteString.Builder
import qualified Data.ByteString.Char8 as Char8
import qualified Data.ByteString.Lazy as Lazy
import qualified Data.ByteString.Lazy.Char8 as LazyChar8
import Data.Char (isDigit, isSpace, toUpper)
import Data.List (unfoldr)
import System.IO (stdout)

input :: Bytes.ByteString
input = " 12 -7 +3 x\nsecond,line,\n"

main :: IO ()
main = do
  print (Bytes.unpack (Bytes.take 3 (Bytes.drop 1 input)), Bytes.length input, Bytes.index input 2, Bytes.last input)
  print (Bytes.splitAt (-1) "ab", Bytes.splitAt 9 "ab", Bytes.uncons "ab", Bytes.unsnoc "ab", Bytes.inits "ab", Bytes.tails "ab")
  print (Bytes.foldl' (+) 0 input, Bytes.map (+ 128) "ab", Bytes.sort "flow", Bytes.replicate 2 0, Bytes.count 32 input)
  print (Bytes.breakSubstring "line" input, Bytes.breakSubstring "?" "ab", Bytes.stripSuffix "b" "ab", compare input "a")
  print (Bytes.unfoldrN 3 (\n -> Just (n, n + 1)) 65, Bytes.elemIndexEnd 44 input, Bytes.group "aab")
  print (Char8.lines input, Char8.words input, Char8.split ',' input, Char8.split ',' "", Char8.strip input)
  print (unfoldr (Char8.readInt . Char8.dropWhile isSpace) input, Char8.readInteger "123456789012345678901234567890!")
  print (Char8.spanEnd (/= ',') input, Char8.break isDigit input, Char8.takeWhileEnd isSpace input, Char8.elemIndices ',' input)
  Char8.putStrLn (Char8.intercalate "+" (Char8.words (Char8.map toUpper input)) `Char8.snoc` '!')
  print (Lazy.take 4 (Lazy.iterate (+ 1) 97), Lazy.length (Lazy.fromChunks ["ab", "c"]), Lazy.toStrict "ab")
  print (map LazyChar8.readInt (LazyChar8.words (Lazy.fromStrict input)), LazyChar8.elemIndex 'b' "ab")
  LazyChar8.putStr (LazyChar8.unlines ["lazy", LazyChar8.replicate 3 '-'])
  print (toLazyByteString (word16BE 258 <> int32LE (-2) <> word8 7 <> stringUtf8 "\233" <> int16HexFixed (-2) <> wordHex 255))
  hPutBuilder stdout (foldMap (\n -> intDec n <> char7 ' ') [1, -2] <> doubleDec 0.5 <> byteStringHex "az" <> "\n")
