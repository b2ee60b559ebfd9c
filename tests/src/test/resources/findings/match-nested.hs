-- checks: match-failure
module Main (main) where

data Shape = Dot | Line Int | Box Int Int

safe :: Maybe Shape -> Int
safe Nothing = 0
safe (Just Dot) = 1

unsafe :: Maybe Shape -> Int
unsafe Nothing = 0 -- finding: match-failure "`Just (Line _)` or `Just (Box _ _)`"
unsafe (Just Dot) = 1

pair :: (Bool, Shape) -> Int
pair (True, _) = 0 -- finding: match-failure "`(False, Line _)`"
pair (_, Dot) = 1

columns :: Bool -> Shape -> Int
columns True _ = 0
columns False Dot = 1

second :: [Int] -> Int
second (_ : n : _) = n -- finding: match-failure "`_ : []`"

endless :: [Int] -> Int
endless (_ : n : _) = n

main :: IO ()
main = print
  [ safe Nothing, safe (Just Dot), unsafe (Just (Line 1)), unsafe (Just (Box 1 2))
  , pair (False, Line 1), columns True (Line 1), second [1], endless (iterate (+ 1) 0) ]
