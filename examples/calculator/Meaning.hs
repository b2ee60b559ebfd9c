-- | What an expression means: one fold, and a record of functions for each interpretation.
module Meaning (evaluate, render) where

import Syntax

data Algebra a = Algebra
  { onNumber :: Integer -> a,
    onOperator :: Operator -> a -> a -> a
  }

fold :: Algebra a -> Expr -> a
fold algebra (Number n) = onNumber algebra n
fold algebra (Binary operator left right) =
  onOperator algebra operator (fold algebra left) (fold algebra right)

evaluate :: Expr -> Integer
evaluate expr = fold (Algebra id arithmetic) expr
  where
    arithmetic Add = (+)
    arithmetic Subtract = (-)
    arithmetic Multiply = (*)
    arithmetic Power = (^)

render :: Expr -> String
render expr = fold (Algebra show bracket) expr
  where
    bracket operator left right = "(" ++ left ++ sign operator ++ right ++ ")"
    -- No case for Power. GHC warns, but the grammar never builds one.
    sign Add = " + "
    sign Subtract = " - "
    sign Multiply = " * "
