{-# LANGUAGE NoImplicitPrelude #-}

-- | Types whose ranges can be numbered.
module Prelude.Ix where

import Prelude.Basic
import Prelude.Classes
import Prelude.Enum
import Prelude.List
import Prelude.Num
import Prelude.Real
import Prelude.Show
import Prelude.Types
import Prelude.Word

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize, unsafeRangeSize :: (a, a) -> Int
  unsafeIndex :: (a, a) -> a -> Int
  index bounds i
    | inRange bounds i = unsafeIndex bounds i
    | otherwise = error "Error in array index"
  rangeSize bounds@(_, high) = if inRange bounds high then index bounds high + 1 else 0
  unsafeIndex bounds i = index bounds i
  unsafeRangeSize bounds = rangeSize bounds

indexError :: Show a => String -> (a, a) -> a -> b
indexError name bounds i = error $
  "Ix{" ++ name ++ "}.index: Index (" ++ show i ++ ") out of range (" ++ show bounds ++ ")"

-- * Types that are numbered by a tag

rangeByTag :: (a -> Int) -> (Int -> a) -> (a, a) -> [a]
rangeByTag tag fromTag (low, high) = map fromTag (intsFromTo (tag low) (tag high))

indexByTag :: (a -> Int) -> (a, a) -> a -> Int
indexByTag tag bounds@(low, _) i
  | inRangeByTag tag bounds i = tag i - tag low
  | otherwise = error "Error in array index"

inRangeByTag :: (a -> Int) -> (a, a) -> a -> Bool
inRangeByTag tag (low, high) i = tag low <= tag i && tag i <= tag high

enumIndex :: (Enum a, Ix a, Show a) => String -> (a, a) -> a -> Int
enumIndex name bounds@(low, _) i
  | inRange bounds i = fromEnum i - fromEnum low
  | otherwise = indexError name bounds i

integralIndex :: (Integral a, Ix a) => (a, a) -> a -> Int
integralIndex bounds@(low, _) i
  | inRange bounds i = fromInteger (toInteger i - toInteger low)
  | otherwise = error "Error in array index"

instance Ix Int where
  range (low, high) = intsFromTo low high
  index (low, high) i = if low <= i && i <= high then i - low else indexError "Int" (low, high) i
  inRange (low, high) i = low <= i && i <= high
  rangeSize (low, high) = if low <= high then high - low + 1 else 0

instance Ix Integer where
  range (low, high) = enumFromTo low high
  index bounds i =
    if inRange bounds i then integralIndex bounds i else indexError "Integer" bounds i
  inRange (low, high) i = low <= i && i <= high

instance Ix Word where
  range (low, high) = enumFromTo low high
  index bounds i = integralIndex bounds i
  inRange (low, high) i = low <= i && i <= high

instance Ix Char where
  range (low, high) = enumFromTo low high
  index bounds i = enumIndex "Char" bounds i
  inRange (low, high) i = low <= i && i <= high

instance Ix Bool where
  range (low, high) = enumFromTo low high
  index bounds i = enumIndex "Bool" bounds i
  inRange (low, high) i = low <= i && i <= high

instance Ix Ordering where
  range (low, high) = enumFromTo low high
  index bounds i = enumIndex "Ordering" bounds i
  inRange (low, high) i = low <= i && i <= high

instance Ix () where
  range (low, high) = enumFromTo low high
  index bounds i = enumIndex "()" bounds i
  inRange (low, high) i = low <= i && i <= high

instance (Ix a, Ix b) => Ix (a, b) where
  range ((a, b), (a', b')) = concatMap (\i -> map (\j -> (i, j)) (range (b, b'))) (range (a, a'))
  index ((a, b), (a', b')) (i, j)
    | inRange (a, a') i && inRange (b, b') j = index (a, a') i * rangeSize (b, b') + index (b, b') j
    | otherwise = error "Error in array index"
  inRange ((a, b), (a', b')) (i, j) = inRange (a, a') i && inRange (b, b') j

nest3 :: (a, b, c) -> (a, (b, c))
nest3 (a, b, c) = (a, (b, c))

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range (low, high) = [(a, b, c) | (a, (b, c)) <- range (nest3 low, nest3 high)]
  index (low, high) i = index (nest3 low, nest3 high) (nest3 i)
  inRange (low, high) i = inRange (nest3 low, nest3 high) (nest3 i)

nest4 :: (a, b, c, d) -> (a, (b, c, d))
nest4 (a, b, c, d) = (a, (b, c, d))

instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d) where
  range (low, high) = [(a, b, c, d) | (a, (b, c, d)) <- range (nest4 low, nest4 high)]
  index (low, high) i = index (nest4 low, nest4 high) (nest4 i)
  inRange (low, high) i = inRange (nest4 low, nest4 high) (nest4 i)

nest5 :: (a, b, c, d, e) -> (a, (b, c, d, e))
nest5 (a, b, c, d, e) = (a, (b, c, d, e))

instance (Ix a, Ix b, Ix c, Ix d, Ix e) => Ix (a, b, c, d, e) where
  range (low, high) = [(a, b, c, d, e) | (a, (b, c, d, e)) <- range (nest5 low, nest5 high)]
  index (low, high) i = index (nest5 low, nest5 high) (nest5 i)
  inRange (low, high) i = inRange (nest5 low, nest5 high) (nest5 i)
