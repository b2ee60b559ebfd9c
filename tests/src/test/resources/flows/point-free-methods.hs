-- A call of a method names the instance's method, but the method as a value is its definition.
module Main (main) where

class Step a where
  step :: a -> a
  choose :: a -> Int -> Int

next n = n + 1 :: Int
double n = 2 * n :: Int

instance Step Int where
  step = next
  choose = const double

main = do
  print (step (1 :: Int)) -- targets step: Step[Int].step
  let f = step
      g = choose (1 :: Int)
  print (f (1 :: Int)) -- targets f: next
  print (g 1) -- targets g: double
