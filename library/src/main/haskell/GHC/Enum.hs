-- | The enumeration classes, with ranges that stop at a type's bounds.
module GHC.Enum (Bounded (..), Enum (..), boundedEnumFrom, boundedEnumFromThen) where

boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]
boundedEnumFrom first = map toEnum [fromEnum first .. fromEnum (maxBound `asTypeOf` first)]

boundedEnumFromThen :: (Enum a, Bounded a) => a -> a -> [a]
boundedEnumFromThen first second = map toEnum [fromEnum first, fromEnum second .. fromEnum limit]
  where
    limit = (if fromEnum second < fromEnum first then minBound else maxBound) `asTypeOf` first
