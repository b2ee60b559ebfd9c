-- | Values of one of two types.
module Data.Either
  ( Either (..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight
  ) where

lefts :: [Either a b] -> [a]
lefts choices = [a | Left a <- choices]

rights :: [Either a b] -> [b]
rights choices = [b | Right b <- choices]

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers choices = (lefts choices, rights choices)

isLeft :: Either a b -> Bool
isLeft (Left _) = True
isLeft (Right _) = False

isRight :: Either a b -> Bool
isRight (Left _) = False
isRight (Right _) = True

fromLeft :: a -> Either a b -> a
fromLeft _ (Left a) = a
fromLeft fallback (Right _) = fallback

fromRight :: b -> Either a b -> b
fromRight fallback (Left _) = fallback
fromRight _ (Right b) = b
