-- | Arithmetic expressions, and their grammar.
module Syntax (Expr (..), Operator (..), expression) where

import Data.Char (isDigit)
import Parser

data Operator = Add | Subtract | Multiply | Power

data Expr = Number Integer | Binary Operator Expr Expr

expression :: Parser Expr
expression = term `chainLeft` (operator '+' Add `orElse` operator '-' Subtract)
  where
    term = atom `chainLeft` operator '*' Multiply
    atom = number `orElse` (symbol '(' *> expression <* symbol ')')
    number = fmap (Number . read) (many1 (satisfy isDigit))
    operator sign meaning = Binary meaning <$ symbol sign
