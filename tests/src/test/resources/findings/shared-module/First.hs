module Main (main) where

import Common

main :: IO ()
main = print (cost Fast, fastOnly Fast, length steps)
