module Shapes.Area (area) where

import Shapes.Internal

area :: Shape -> Double
area (Circle r) = pi * square r
area (Square side) = square side
