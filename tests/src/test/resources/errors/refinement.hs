{-# LANGUAGE GADTs, TemplateHaskell, TypeFamilies #-}
module Refinement where

data Term a where
  Number :: Int -> Term Int -- error
  Choice :: Term Bool -> Term a -> Term a -> Term a

evaluate :: Term a -> a
evaluate (Number n) = n + 1
evaluate (Choice test yes no) = evaluate (if evaluate test then yes else no)

type family Element container -- error

spliced = $(generate) -- error

unrelated = not 'a' -- error
