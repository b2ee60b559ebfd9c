{-# LANGUAGE NoImplicitPrelude #-}

-- | Functions that need no class.
module Prelude.Basic where

import Prelude.Primitive
import Prelude.Types

infixr 9 .
infixr 3 &&
infixr 2 ||
infixr 0 $, $!, `seq`

data Either a b = Left a | Right b

error :: [Char] -> a
error message = primFault message

errorWithoutStackTrace :: [Char] -> a
errorWithoutStackTrace message = primFault message

undefined :: a
undefined = primFault "Prelude.undefined"

-- | The body of a case that a partial function refuses, such as the empty list for @head@.
outsideDomain :: [Char] -> a
outsideDomain message = primFault message

-- | Raises a fault of one of the kinds that 'Outcome' lists.
faultOfKind :: Int -> [Char] -> a
faultOfKind kind message
  | primIntEqual kind 0 = primFault message
  | otherwise = case primFaultOfKind kind message of () -> undefined

arithmeticFault :: [Char] -> a
arithmeticFault message = faultOfKind 2 message

seq :: a -> b -> b
seq = primSeq

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

asTypeOf :: a -> a -> a
asTypeOf x _ = x

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g x = f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f b a = f a b

($) :: (a -> b) -> a -> b
f $ x = f x

($!) :: (a -> b) -> a -> b
f $! x = primSeq x (f x)

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

otherwise :: Bool
otherwise = True

not :: Bool -> Bool
not b = if b then False else True

(&&) :: Bool -> Bool -> Bool
a && b = if a then b else False

(||) :: Bool -> Bool -> Bool
a || b = if a then True else b

fst :: (a, b) -> a
fst (a, _) = a

snd :: (a, b) -> b
snd (_, b) = b

curry :: ((a, b) -> c) -> a -> b -> c
curry f a b = f (a, b)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

maybe :: b -> (a -> b) -> Maybe a -> b
maybe fallback _ Nothing = fallback
maybe _ f (Just a) = f a

either :: (a -> c) -> (b -> c) -> Either a b -> c
either onLeft _ (Left a) = onLeft a
either _ onRight (Right b) = onRight b
