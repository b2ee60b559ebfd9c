-- Every conversion of printf, with flags, widths and precisions.
module Main (main) where

import Control.Exception (ErrorCall (..), evaluate, try)
import Data.Int (Int8)
import Data.List (intercalate)
import System.IO (stdout)
import Text.Printf

newtype Celsius = Celsius Double

instance PrintfArg Celsius where
  formatArg (Celsius degrees) field = formatRealFloat degrees (vFmt 'f' field) . showString "C"

table :: PrintfArg a => String -> [a] -> IO ()
table letters values =
  sequence_ [putStrLn (row letter x) | letter <- letters, x <- values]
  where
    row letter x = intercalate "|" [printf ('%' : options ++ [letter]) x | options <- choices]
    choices = ["", "7", "-7", "07", "+", " ", "#", "#07", ".0", "#.0", ".3", "#.3", "+08.2", "-08.2", "#9.4"]

failure :: String -> IO ()
failure result = try (evaluate (length result)) >>= either (\(ErrorCall problem) -> putStrLn problem) print

main :: IO ()
main = do
  table "duxXob" [0, 42, -5 :: Int8]
  table "dv" [10 ^ (12 :: Int), -7 :: Integer]
  table "feEgGv" [0, 2.5, -1234.5678, 0.01234, 1.5e8, 1 / 0 :: Double]
  table "sv" ["", "words"]
  printf "%c%3c%-3c%d %v 100%%\n" 'a' 'b' 'c' 'd' 'e'
  printf "%*d|%*d|%.*f|%hhx %lx\n" (4 :: Int) (1 :: Int) (-4 :: Int) (2 :: Int) (1 :: Int) (pi :: Float) (-1 :: Int) (-1 :: Int)
  hPrintf stdout "%s is %.1v\n" "water" (Celsius 99.96)
  failure (printf "%d")
  failure (printf "done" 'x')
  failure (printf "%s" (1 :: Int))
  failure (printf "%x" (-1 :: Integer))
