-- Unknown code may call what it is given, and give back what its type allows.
module Main (main) where

foreign import ccall "pick" pick :: (a -> a) -> a -> a
foreign import ccall "make" make :: Int -> IO (Int -> Int)

one () = 'a'

exported :: (Int -> Int) -> Int
exported callback = callback 1 -- targets callback: unknown
foreign export ccall exported :: (Int -> Int) -> Int

main = do
  let f = pick id one
  print (f ()) -- targets f: one
  g <- make 1
  print (g 2) -- targets g: make
