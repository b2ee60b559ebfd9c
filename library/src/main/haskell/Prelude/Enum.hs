{-# LANGUAGE NoImplicitPrelude #-}

-- | Enumerations and bounds.
module Prelude.Enum where

import Prelude.Basic
import Prelude.Char
import Prelude.Classes
import Prelude.List
import Prelude.Num
import Prelude.Primitive
import Prelude.Types

class Bounded a where
  minBound, maxBound :: a

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ a = toEnum (fromEnum a + 1)
  pred a = toEnum (fromEnum a - 1)
  enumFrom a = map toEnum (intsFromTo (fromEnum a) maxBound)
  enumFromThen a b = map toEnum (enumFromThen (fromEnum a) (fromEnum b))
  enumFromTo a end = map toEnum (intsFromTo (fromEnum a) (fromEnum end))
  enumFromThenTo a b end = map toEnum (intsFromThenTo (fromEnum a) (fromEnum b) (fromEnum end))

-- | Fails for a type's method.
badEnumArgument :: String -> String -> a
badEnumArgument name method = error ("Prelude.Enum." ++ name ++ "." ++ method ++ ": bad argument")

boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]
boundedEnumFrom a = enumFromTo a maxBound

boundedEnumFromThen :: (Enum a, Bounded a) => a -> a -> [a]
boundedEnumFromThen a b =
  enumFromThenTo a b (if fromEnum b >= fromEnum a then maxBound else minBound)

-- | 'enumFrom' for a type that is numbered from zero to the given tag.
enumFromUpTo :: Enum a => Int -> a -> [a]
enumFromUpTo lastTag a = map toEnum (intsFromTo (fromEnum a) lastTag)

-- | 'enumFromThen' for a type that is numbered from zero to the given tag.
enumFromThenUpTo :: Enum a => Int -> a -> a -> [a]
enumFromThenUpTo lastTag a b = map toEnum (intsFromThenTo first second end)
  where
    first = fromEnum a
    second = fromEnum b
    end = if second >= first then lastTag else 0

intsFromTo :: Int -> Int -> [Int]
intsFromTo from end
  | primIntLess from end = from : intsFromTo (primIntAdd from 1) end
  | primIntEqual from end = [from]
  | otherwise = []

-- | Counts in integers, where a step past the end cannot wrap around.
intsFromThenTo :: Int -> Int -> Int -> [Int]
intsFromThenTo first second end =
  map primIntegerToInt
    (enumFromThenTo (primIntToInteger first) (primIntToInteger second) (primIntToInteger end))

integersFrom :: Integer -> Integer -> [Integer]
integersFrom from step = primSeq from (from : integersFrom (primIntegerAdd from step) step)

integersUpTo :: Integer -> Integer -> Integer -> [Integer]
integersUpTo from step end
  | primIntegerLess end from = []
  | otherwise = from : integersUpTo (primIntegerAdd from step) step end

integersDownTo :: Integer -> Integer -> Integer -> [Integer]
integersDownTo from step end
  | primIntegerLess from end = []
  | otherwise = from : integersDownTo (primIntegerAdd from step) step end

instance Bounded Int where
  minBound = primIntShiftLeft 1 63
  maxBound = 0x7FFFFFFFFFFFFFFF

instance Enum Int where
  succ n
    | n == maxBound = error "Prelude.Enum.succ{Int}: tried to take `succ' of maxBound"
    | otherwise = n + 1
  pred n
    | n == minBound = error "Prelude.Enum.pred{Int}: tried to take `pred' of minBound"
    | otherwise = n - 1
  toEnum n = n
  fromEnum n = n
  enumFrom n = intsFromTo n maxBound
  enumFromThen a b = intsFromThenTo a b (if b >= a then maxBound else minBound)
  enumFromTo a end = intsFromTo a end
  enumFromThenTo a b end = intsFromThenTo a b end

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum n = primIntToInteger n
  fromEnum n = primIntegerToInt n
  enumFrom n = integersFrom n 1
  enumFromThen a b = integersFrom a (b - a)
  enumFromTo a end = integersUpTo a 1 end
  enumFromThenTo a b end =
    if b >= a then integersUpTo a (b - a) end else integersDownTo a (b - a) end

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Enum Char where
  succ c = if c == maxBound then badEnumArgument "Char" "succ" else primIntToChar (ord c + 1)
  pred c = if c == minBound then badEnumArgument "Char" "pred" else primIntToChar (ord c - 1)
  toEnum n = chr n
  fromEnum c = primCharToInt c
  enumFrom c = enumFromTo c maxBound
  enumFromThen a b = boundedEnumFromThen a b
  enumFromTo a end = map primIntToChar (intsFromTo (ord a) (ord end))

instance Bounded Bool where
  minBound = False
  maxBound = True

instance Enum Bool where
  succ b = if b then badEnumArgument "Bool" "succ" else True
  pred b = if b then False else badEnumArgument "Bool" "pred"
  toEnum n | n == 0 = False | n == 1 = True | otherwise = badEnumArgument "Bool" "toEnum"
  fromEnum b = boolTag b
  enumFrom b = enumFromUpTo 1 b
  enumFromThen a b = enumFromThenUpTo 1 a b

instance Bounded Ordering where
  minBound = LT
  maxBound = GT

instance Enum Ordering where
  succ o = if o == GT then badEnumArgument "Ordering" "succ" else toEnum (orderingTag o + 1)
  pred o = if o == LT then badEnumArgument "Ordering" "pred" else toEnum (orderingTag o - 1)
  toEnum n = if 0 <= n && n <= 2 then [LT, EQ, GT] !! n else badEnumArgument "Ordering" "toEnum"
  fromEnum o = orderingTag o
  enumFrom o = enumFromUpTo 2 o
  enumFromThen a b = enumFromThenUpTo 2 a b

instance Bounded () where
  minBound = ()
  maxBound = ()

instance Enum () where
  succ _ = badEnumArgument "()" "succ"
  pred _ = badEnumArgument "()" "pred"
  toEnum n = if n == 0 then () else badEnumArgument "()" "toEnum"
  fromEnum () = 0
  enumFrom () = [()]
  enumFromThen () () = repeat ()

instance (Bounded a, Bounded b) => Bounded (a, b) where
  minBound = (minBound, minBound)
  maxBound = (maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c) where
  minBound = (minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c, Bounded d) => Bounded (a, b, c, d) where
  minBound = (minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e) => Bounded (a, b, c, d, e) where
  minBound = (minBound, minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f)
  => Bounded (a, b, c, d, e, f) where
  minBound = (minBound, minBound, minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g)
  => Bounded (a, b, c, d, e, f, g) where
  minBound = (minBound, minBound, minBound, minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound)
