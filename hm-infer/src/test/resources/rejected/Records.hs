module Records where

data Shape = Circle {radius :: !Int} | Square {side :: Int}
data Clash = First {value :: Int} | Second {value :: Bool} -- error: type-mismatch

unknown = Square {sied = 1} -- error: unknown-field
missing = Circle {} -- error: missing-field
repeated = Square {side = 1, side = 2} -- error: duplicate
mixed s = s {radius = 1, side = 2} -- error: unknown-field
notAField s = s {length = 1} -- error: unknown-field
inPattern Circle {side = n} = n -- error: unknown-field
