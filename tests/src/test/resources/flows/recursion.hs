-- Recursive uses are as polymorphic in flow as any other.
module Main (main) where

one () = 'a'
two () = 'b'

swapping :: Int -> (a, a) -> (a, a)
swapping 0 pair = pair
swapping n (x, y) = swapping (n - 1) (y, x)

-- The inner use has other arguments, which must not come out of the outer one.
first :: Int -> a -> a -> a
first 0 x _ = x
first n x y = first 0 y y `seq` first (n - 1) x y

data Nest a = Here a | Deeper (Nest [a])

size :: Show a => Nest a -> Int
size (Here a) = length (show a)
size (Deeper nest) = size nest

data Shown = Shown
instance Show Shown where show _ = "shown"

main = do
  let f = fst (swapping 3 (one, two))
      g = first 3 one two
  print (f ()) -- targets f: one two
  print (g ()) -- targets g: one
  print (size (Deeper (Here [Shown])))
