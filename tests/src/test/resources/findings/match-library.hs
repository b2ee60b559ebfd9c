-- checks: match-failure
-- Of all the uses of a partial function, only those that a bad value can reach are reported.
module Main (main) where

import Data.List (maximumBy)
import Data.Ord (comparing)
import System.Environment (getArgs)

largest :: Foldable t => t Int -> Int
largest items = maximum items

main :: IO ()
main = do
  sizes <- map length <$> getArgs
  print (head [1 :: Int], head "text", tail (0 : sizes), last (0 : sizes))
  print (map head [0 : sizes], minimum (0 : sizes), largest (0 : sizes))
  print (head "") -- finding: match-failure
  print (map head [sizes]) -- finding: match-failure
  print ((head . reverse) sizes) -- finding: match-failure
  print (foldr1 (+) sizes) -- finding: match-failure "`foldr1`"
  print (minimum sizes) -- finding: match-failure "`minimum`"
  print (maximumBy (comparing negate) sizes) -- finding: match-failure
  print (largest sizes) -- finding: match-failure "`largest`"
