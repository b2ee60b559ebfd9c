{-# LANGUAGE NoImplicitPrelude #-}

-- | The unsigned machine word, and what all integer types of a fixed width share.
module Prelude.Word where

import Prelude.Basic
import Prelude.Classes
import Prelude.Enum
import Prelude.List
import Prelude.Num
import Prelude.Primitive
import Prelude.Read
import Prelude.Real
import Prelude.Show
import Prelude.Types

-- | The same 64 bits, read without a sign.
newtype Word = Word Int

instance Eq Word where
  Word a == Word b = a == b

instance Ord Word where
  compare (Word a) (Word b) = compare (flipSign a) (flipSign b)

instance Show Word where
  showsPrec precedence n rest = showsPrec precedence (toInteger n) rest

instance Read Word where
  readsPrec _ text = readIntegral text

instance Bounded Word where
  minBound = Word 0
  maxBound = Word (negate 1)

instance Num Word where
  Word a + Word b = Word (a + b)
  Word a - Word b = Word (a - b)
  Word a * Word b = Word (a * b)
  abs n = n
  signum (Word a) = Word (abs (signum a))
  fromInteger n = Word (fromInteger n)

instance Real Word where
  toRational n = toInteger n :% 1

instance Enum Word where
  succ n = boundedSucc "Word" n
  pred n = boundedPred "Word" n
  toEnum tag = boundedToEnum "Word" tag
  fromEnum n = integralFromEnum "Word" n
  enumFrom a = integralFromTo a maxBound
  enumFromThen a b = integralFromThenTo a b (if b >= a then maxBound else minBound)
  enumFromTo a end = integralFromTo a end
  enumFromThenTo a b end = integralFromThenTo a b end

instance Integral Word where
  quotRem (Word a) (Word b) = (Word (unsignedQuot a b), Word (unsignedRem a b))
  divMod a b = quotRem a b
  toInteger (Word a) = unsignedToInteger a

unsignedToInteger :: Int -> Integer
unsignedToInteger bits = if bits < 0 then toInteger bits + 0x10000000000000000 else toInteger bits

-- | Maps the order of words to the order of signed numbers.
flipSign :: Int -> Int
flipSign bits = primIntXor bits minBound

unsignedQuot :: Int -> Int -> Int
unsignedQuot a b
  | primIntOr a b >= 0 = primIntQuot a b
  | otherwise = fromInteger (quot (unsignedToInteger a) (unsignedToInteger b))

unsignedRem :: Int -> Int -> Int
unsignedRem a b = a - b * unsignedQuot a b

-- * Enumerating a bounded integer type, whose name is given for errors

boundedSucc :: (Bounded a, Integral a) => String -> a -> a
boundedSucc name n
  | n == maxBound = error ("Enum.succ{" ++ name ++ "}: tried to take `succ' of maxBound")
  | otherwise = n + 1

boundedPred :: (Bounded a, Integral a) => String -> a -> a
boundedPred name n
  | n == minBound = error ("Enum.pred{" ++ name ++ "}: tried to take `pred' of minBound")
  | otherwise = n - 1

boundedToEnum :: (Bounded a, Integral a, Show a) => String -> Int -> a
boundedToEnum name tag
  | toInteger n == toInteger tag = n
  | otherwise =
      error (concat ["Enum.toEnum{", name, "}: tag (", show tag, ") is outside of bounds ", bounds])
  where
    n = fromIntegral tag
    bounds = show (minBound `asTypeOf` n, maxBound `asTypeOf` n)

integralFromEnum :: Integral a => String -> a -> Int
integralFromEnum name n
  | toInteger tag == toInteger n = tag
  | otherwise = error ("Enum.fromEnum{" ++ name ++ "}: value (" ++ show (toInteger n) ++ outside)
  where
    outside = ") is outside of Int's bounds " ++ show (minBound :: Int, maxBound :: Int)
    tag = fromIntegral n

integralFromTo :: Integral a => a -> a -> [a]
integralFromTo a end = map fromInteger (enumFromTo (toInteger a) (toInteger end))

integralFromThenTo :: Integral a => a -> a -> a -> [a]
integralFromThenTo a b end =
  map fromInteger (enumFromThenTo (toInteger a) (toInteger b) (toInteger end))
