{-# LANGUAGE OverloadedStrings #-}

-- Strict and lazy text, its builder, its readers and its encodings.
module Main (main) where

import Data.Char (isDigit)
import qualified Data.Text as Text
import Data.Text.Encoding
import Data.Text.Encoding.Error (lenientDecode)
import qualified Data.Text.IO as Text
import qualified Data.Text.Lazy as Lazy
import qualified Data.Text.Lazy.Builder as Builder
import qualified Data.Text.Lazy.Builder.Int as Builder
import qualified Data.Text.Lazy.IO as Lazy
import Data.Text.Read
import Text.Printf (printf)

line :: Text.Text
line = "  one::two 22::::it's a-b\n"

main :: IO ()
main = do
  print (Text.words line, Text.lines line, Text.strip line, Text.stripEnd line, Text.length line)
  print (Text.splitOn "::" line, Text.split (== ':') line, Text.split isDigit "", Text.chunksOf 8 line)
  print (Text.breakOn "::" line, Text.breakOnEnd "::" line, Text.breakOn "?" "ab", Text.breakOnEnd "?" "ab")
  print (Text.breakOnAll "::" line, Text.count "::" line, Text.replace "::" "/" line)
  print (Text.toUpper "stra\223e", Text.toTitle line, Text.toLower "ABC", Text.reverse line)
  print [justify width '.' "abc" | justify <- [Text.justifyLeft, Text.justifyRight, Text.center], width <- [2, 6, 7]]
  print (Text.takeEnd 3 line, Text.dropEnd 30 line, Text.takeWhileEnd (/= ' ') line, Text.dropAround (== 'a') "abca")
  print (Text.stripPrefix "ab" "abc", Text.stripSuffix "x" "abc", Text.commonPrefixes "flow" "flat", Text.isInfixOf "two" line)
  print (Text.uncons "ab", Text.unsnoc "ab", Text.index line 2, Text.findIndex isDigit line, Text.compareLength line 3)
  print (Text.foldl' (flip (:)) [] "abc", Text.concatMap (Text.replicate 2 . Text.singleton) "ab", Text.group "aabc")
  print (Text.mapAccumL (\n c -> (n + 1, succ c)) (0 :: Int) "hal", Text.zipWith max "az" "mmm", Text.transpose ["ab", "cd"])
  print [signed decimal input :: Either String (Int, Text.Text) | input <- ["-12 rest", "+3", "x"]]
  print (hexadecimal "0xfF!" :: Either String (Int, Text.Text), map double ["2.5e2x", "-1.", "3e", "1.25E-1"])
  print (encodeUtf8 "a\233\8364\128512", decodeUtf8 "\226\130\172", decodeUtf8With lenientDecode "a\255b", decodeLatin1 "\233")
  putStrLn (either (const "invalid") show (decodeUtf8' "\192\128"))
  Text.putStrLn (Text.intercalate ", " ["a", "b" <> "c"])
  printf "%5s\n" (Text.pack "ab")
  print (Lazy.take 5 (Lazy.cycle "ab"), Lazy.length (Lazy.fromChunks ["ab", "c"]), Lazy.splitOn "," "a,b")
  Lazy.putStrLn (Builder.toLazyText (foldMap (\n -> Builder.decimal n <> Builder.singleton ' ') [1 .. 3 :: Int] <> "go"))
