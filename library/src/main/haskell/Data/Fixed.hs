{-# LANGUAGE PolyKinds #-}

-- | Numbers with a fixed number of decimal places.
module Data.Fixed
  ( div', mod', divMod', Fixed (..), HasResolution (..), showFixed, E0, Uni, E1, Deci, E2, Centi,
    E3, Milli, E6, Micro, E9, Nano, E12, Pico
  ) where

import Data.List (dropWhileEnd)
import Data.Ratio ((%))
import Prelude.Read (floating, readNumber)

div' :: (Real a, Integral b) => a -> a -> b
div' a b = floor (toRational a / toRational b)

mod' :: Real a => a -> a -> a
mod' a b = a - fromInteger (div' a b) * b

divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' a b = (div' a b, mod' a b)

-- | A count of the smallest steps.
newtype Fixed a = MkFixed Integer deriving (Eq, Ord)

class HasResolution a where
  resolution :: p a -> Integer

-- | Builds a number from its own resolution.
scaledBy :: HasResolution a => (Integer -> Integer) -> Fixed a
scaledBy steps = result
  where
    result = MkFixed (steps (resolution result))

instance HasResolution a => Num (Fixed a) where
  MkFixed a + MkFixed b = MkFixed (a + b)
  MkFixed a - MkFixed b = MkFixed (a - b)
  MkFixed a * MkFixed b = scaledBy (\unit -> div (a * b) unit)
  abs (MkFixed a) = MkFixed (abs a)
  signum (MkFixed a) = fromInteger (signum a)
  fromInteger n = scaledBy (\unit -> n * unit)

instance HasResolution a => Real (Fixed a) where
  toRational number@(MkFixed a) = a % resolution number

instance HasResolution a => Fractional (Fixed a) where
  MkFixed a / MkFixed b = scaledBy (\unit -> div (a * unit) b)
  fromRational x = scaledBy (\unit -> floor (x * fromInteger unit))

instance HasResolution a => RealFrac (Fixed a) where
  properFraction x =
    let whole = truncate (toRational x) in (fromInteger whole, x - fromInteger whole)

instance Enum (Fixed a) where
  toEnum n = MkFixed (toInteger n)
  fromEnum (MkFixed a) = fromInteger a

instance HasResolution a => Show (Fixed a) where
  showsPrec precedence x = showParen (precedence > 6 && x < 0) (showString (showFixed False x))

instance HasResolution a => Read (Fixed a) where
  readsPrec _ text = readNumber floating text

-- | The flag asks to drop trailing zeros.
showFixed :: HasResolution a => Bool -> Fixed a -> String
showFixed trim number@(MkFixed steps) =
  ['-' | steps < 0] ++ show whole ++ if null places then "" else '.' : places
  where
    unit = resolution number
    (whole, part) = divMod (abs steps) unit
    scale = until (>= unit) (* 10) 1
    digits = drop 1 (show (scale + div (part * scale + unit - 1) unit))
    places = if trim then dropWhileEnd (== '0') digits else digits

data E0

type Uni = Fixed E0

instance HasResolution E0 where
  resolution _ = 1

data E1

type Deci = Fixed E1

instance HasResolution E1 where
  resolution _ = 10

data E2

type Centi = Fixed E2

instance HasResolution E2 where
  resolution _ = 100

data E3

type Milli = Fixed E3

instance HasResolution E3 where
  resolution _ = 1000

data E6

type Micro = Fixed E6

instance HasResolution E6 where
  resolution _ = 1000000

data E9

type Nano = Fixed E9

instance HasResolution E9 where
  resolution _ = 1000000000

data E12

type Pico = Fixed E12

instance HasResolution E12 where
  resolution _ = 1000000000000
