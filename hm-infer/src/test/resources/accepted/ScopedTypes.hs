{-# LANGUAGE AllowAmbiguousTypes, InstanceSigs, ScopedTypeVariables, TypeApplications, TypeOperators #-}
module ScopedTypes where

import GHC.Stack

firstOf :: forall a. [a] -> a
firstOf xs = result
  where
    result :: a
    result = head xs

patternBound (xs :: [b]) = reverse xs :: [b] -- :: [a] -> [a]
applied = read @Int -- :: [Char] -> Int
skipped = const @_ @Bool 'a' -- :: Bool -> Char
constructor = Left @Char @Bool -- :: Char -> Either Char Bool
method = fmap @Maybe @Char -- :: (Char -> a) -> Maybe Char -> Maybe a

class Named a where
  nameOf :: String

instance Named Bool where
  nameOf = "Bool"

instance Named a => Named [a] where
  nameOf = "[" ++ nameOf @a ++ "]"

named = nameOf @[Bool] -- :: [Char]

infixr 5 :+:
data a :+: b = L a | R b

instance Functor ((:+:) e) where
  fmap :: forall a b. (a -> b) -> e :+: a -> e :+: b
  fmap f (R a) = R (f (a :: a) :: b)
  fmap _ (L e) = L e

operator = R (L 'a') :: () :+: Char :+: Bool -- :: () :+: (Char :+: Bool)

located :: HasCallStack => Int -> Int
located = id
caller = located -- :: Int -> Int
