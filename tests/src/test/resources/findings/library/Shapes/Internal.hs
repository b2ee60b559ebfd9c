module Shapes.Internal where

data Shape = Circle Double | Square Double
data Secret = Secret

instance Show Shape where
  show _ = "a shape"

instance Show Secret where
  show _ = "no user can name this type" -- finding: dead-code

square :: Double -> Double
square x = x * x

scale :: Double -> Shape -> Shape
scale k (Circle r) = Circle (k * r)
scale k (Square side) = Square (k * side)

cube :: Double -> Double
cube x = x * square x -- finding: dead-code
