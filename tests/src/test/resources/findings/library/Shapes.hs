-- checks: dead-code never-called match-failure
-- A library: what it exports or re-exports is alive, and unknown callers may pass anything.
module Shapes (module Shapes.Area, Shape (..), Named (..), radius, hooks, scale) where

import Shapes.Area
import Shapes.Internal (Shape (..), scale)

class Named a where
  name :: a -> String
  name _ = "something"

instance Named Shape where
  name _ = "shape"

radius :: Shape -> Double
radius (Circle r) = r -- finding: match-failure "`Square _`"

hooks :: [Int -> Int]
hooks = [\n -> n + 1]

private :: Int
private = 1 -- finding: dead-code
