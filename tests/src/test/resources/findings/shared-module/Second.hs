module Main (main) where

import Common

main :: IO ()
main = print (cost Safe, fastOnly Safe, map ($ 1) steps)
