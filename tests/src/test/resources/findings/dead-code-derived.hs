-- checks: dead-code never-called unused-binding match-failure unreachable-branch polymorphic-loop-call
-- Derived methods, field selectors and inherited defaults are unused here, but nobody wrote them.
{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving #-}
module Main (main) where

data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Read, Enum, Bounded)
data Tree a = Leaf | Node { left :: Tree a, label :: a, right :: Tree a }
  deriving (Eq, Show, Functor, Foldable, Traversable)
newtype Metres = Metres Int deriving (Eq, Ord, Num, Show)

main :: IO ()
main = do
  print (Red < Green, Metres 1 + 2)
  print (sum (fmap (+ 1) (Node Leaf (1 :: Int) Leaf)))
