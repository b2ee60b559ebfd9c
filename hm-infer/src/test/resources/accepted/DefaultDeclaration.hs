module DefaultDeclaration where

default (Int, Float)

whole = 1 -- :: Int
fraction = 1.5 -- :: Float
