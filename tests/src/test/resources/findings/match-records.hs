-- checks: match-failure
module Main (main) where

data Shape = Circle { radius :: Int } | Box { width :: Int, height :: Int }

main :: IO ()
main = do
  let circle = Circle 1
      box = Box 2 3
  print (radius circle, width box)
  print (radius box) -- finding: match-failure "`Box` can arrive at `radius`, but has no such field"
  print (map height [box, circle]) -- finding: match-failure
  print (width box {height = 4})
  print (width circle {height = 4}) -- finding: match-failure "`Circle _`"
  print (case box of Box {width = w} -> w)
