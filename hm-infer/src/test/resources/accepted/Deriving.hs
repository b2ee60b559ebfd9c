{-# LANGUAGE DeriveAnyClass, FlexibleContexts, DeriveTraversable, EmptyDataDeriving, ExistentialQuantification, StandaloneDeriving, UndecidableInstances #-}
module Deriving where

import Data.Ix

data Colour = Red | Green | Blue deriving (Eq, Ord, Enum, Bounded, Show, Read, Ix)
data Cell a = Cell a Colour Int deriving (Eq, Ord, Bounded, Show, Read, Ix)
data Term a = a :+ a | a `Times` a | Named {name :: String, (%%) :: a} | (:*) a deriving (Eq, Ord, Show, Read)
data Void deriving (Eq, Ord, Show, Read)
newtype Index = Index Int deriving (Eq, Ord, Bounded, Ix, Show, Read)

data Even a b = Zero | Even a (Odd a b) deriving Show
data Odd a b = Odd b (Even a b) deriving Show
mutual a b = show (Even a (Odd b Zero)) -- :: (Show a, Show b) => a -> b -> [Char]

data Phantom a = Phantom deriving Eq
phantom f = Phantom == same f -- :: a -> Bool
same :: a -> Phantom a
same _ = Phantom

data Rose f a = Leaf Int | Rose a [(Int, a)] (f (Rose f a)) (Either Int a) deriving (Functor, Foldable, Traversable)
total r@(Rose _ _ _ _) = sum r -- :: (Foldable f, Num a) => Rose f a -> a
data Continuation r a = Continuation ((a -> r) -> r) (Int -> [a]) deriving Functor
data Never a deriving (Functor, Foldable, Traversable)

data Showable = forall a. Show a => Showable a
deriving instance Show Showable

data Applied f a = Applied (f a)
deriving instance Show (f a) => Show (Applied f a)
applied = show (Applied "a") -- :: [Char]

class Describe a where
  describe :: a -> String
  describe _ = "something"

data Thing = Thing deriving Describe

newtype Graph g a b = Graph (g a b) deriving Show
graph g = show (Graph g) -- :: Show (g a b) => g a b -> [Char]

newtype Composed f g a = Composed (f (g a)) deriving Show
composed x = show (Composed [Just x]) -- :: Show a => a -> [Char]
