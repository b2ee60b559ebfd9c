-- | Showing values, and the formats of Numeric.
module Main (main) where

import Data.Char
import Data.Ratio
import Numeric

main :: IO ()
main = do
  print [0, 1, 0.1, 0.05, 1e7, 9999999, 12345.678, 1e21, 1e23, 5e-324, 1.7976931348623157e308
    :: Double]
  print [2 ^^ n :: Double | n <- [-1074, -1022, -44, 53, 100]]
  print [0, 0.1, 1e7, 16777216, 1e-45, 3.4028235e38, 1 / 3 :: Float]
  print (Just (-1), Just (-0.0), Left (-1 % 2) :: Either Rational (), [1 / 0, -1 / 0, 0 / 0])
  print ((), (1, 'a'), (1, 2, 3, 4, 5, 6, 7), (1, 2, 3, 4, 5, 6, 7, 8, 9), [Just LT], [[], [True]])
  print ['\0' .. '\160']
  print ("\1234\&5", "\SO\&H", "\"'", '\'', '"', '\n', '\955')
  mapM_ (putStrLn . formats) [0, 0.5, 1.5, 2.5, 0.004, 0.005, 9.995, 1234.5, -12.25, 1e10]
  putStrLn (unwords [showHex (255 :: Int) "", showOct 64 "", showIntAtBase 2 intToDigit 10 ""])
  putStrLn (unwords [showHFloat (212.21 :: Double) "", showSigned showInt 7 (-3) ""])
  print (floatToDigits 10 (150 :: Double), floatToDigits 2 (0.375 :: Double))
  print [filter test "aZ5 \t_+$(é\955\160" | test <- classes]
  print (map toUpper "aé1", map toLower "AÉ1", map digitToInt "0aF", map generalCategory "a1 ")
  where
    classes =
      [isAlpha, isAlphaNum, isUpper, isLower, isSpace, isPunctuation, isSymbol, isPrint, isControl]

formats :: Double -> String
formats x = unwords
  [ format places x ""
  | format <- [showEFloat, showFFloat, showGFloat, showFFloatAlt],
      places <- [Nothing, Just 0, Just 2]
  ]
