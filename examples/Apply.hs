module Main (main) where

f x = x 3
g y = f (\t -> t + y)

main = print (g 4)
