-- A list's outermost cell is apart from the cells after it.
module Main (main) where

data Colour = Red | Green | Blue deriving Show

add x y = x + y

main = do
  let colours = Red : Green : []
  print colours -- values colours: :
  case colours of
    first : rest -> do
      print first -- values first: Red Green
      print rest -- values rest: : []
  let partial = add (1 :: Int)
  print (partial 2) -- targets partial: add
  print (const id () Blue) -- targets const: Prelude.Basic.const Prelude.Basic.id
