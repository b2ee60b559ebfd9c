module Instances where

data Plain = Plain

literal = not 1 -- error: missing-instance
nested = show [Just Plain] -- error: missing-instance
function x = x + 1 == not -- error: missing-instance
ambiguous s = show (read s) -- error: ambiguous-type
restricted = return 'a' -- error: ambiguous-type

lacksContext :: a -> String
lacksContext x = show x -- error: missing-instance

undecidable :: Show a => Int -- error: ambiguous-type
undecidable = 1

instance Ord Plain where -- error: missing-instance
  compare _ _ = EQ
  compair = 1 -- error: unknown-method

instance Show Bool -- error: duplicate

data Wrong = Wrong

instance Show Wrong where
  show _ = True -- error: type-mismatch

data Holder = Holder (Int -> Int) deriving Eq -- error: missing-instance
data Fields = Fields Int deriving Enum -- error: cannot-derive
newtype Number = Number Int deriving Num -- error: cannot-derive
data Applied f = Applied (f Int) deriving Show -- error: missing-instance
usesRefused = Number 1 + 2

class Second a => First a -- error: cyclic-declaration
class First a => Second a
