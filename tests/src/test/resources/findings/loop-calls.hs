-- checks: polymorphic-loop-call
{-# LANGUAGE ExistentialQuantification #-}
module Main (main) where

type Step = Int -> Int

unchanged :: Step -> Int -> Int
unchanged _ 0 = 0
unchanged f n = f n + unchanged f (n - 1)

free :: Step -> Int -> Int
free f = go
  where go n = if n == 0 then 0 else f n + go (n - 1)

ping, pong :: Step -> Int -> Int
ping f n = if n == 0 then 0 else f (pong f (n - 1))
pong g n = helper g (ping g n)
  where helper h = h . h

swapped :: Step -> Step -> Int -> Int
swapped f g n = if n == 0 then 0 else f (swapped g f (n - 1)) -- finding: polymorphic-loop-call

walk :: [Step] -> Int -> Int
walk [] n = n
walk (f : rest) n = walk rest (f n) -- finding: polymorphic-loop-call "`double` (line 49)"

tick, tock :: [Step] -> Int
tick steps = sum [f 1 | f <- take 1 steps] + tock steps -- finding: polymorphic-loop-call
tock steps = if null steps then 0 else tick (drop 1 steps)

local :: [Step] -> Int
local steps = go steps
  where
    go [] = 0
    go (f : rest) = apply f + go rest
      where apply g = g 1 -- finding: polymorphic-loop-call

alwaysTheSame :: [Step] -> Int
alwaysTheSame [] = 0
alwaysTheSame (f : rest) = f 1 + alwaysTheSame rest

data Item = forall a. Sized a => Item a

total :: [Item] -> Int
total [] = 0
total (Item a : rest) = size a + total rest -- finding: polymorphic-loop-call

double, halve :: Step
double n = n * 2
halve n = n `div` 2

class Sized a where size :: a -> Int
instance Sized Char where size _ = 4
instance Sized Bool where size _ = 1

main :: IO ()
main = do
  print [loop f 3 | loop <- [unchanged, free, ping], f <- steps]
  print (swapped double halve 3, walk steps 1, tick steps, local steps)
  print (alwaysTheSame [double, double], total [Item 'x', Item True])
  where steps = [double, halve]
