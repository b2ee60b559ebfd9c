-- | The list functions under text and byte strings: those of "Data.List", and the ones it lacks.
module Data.List.Packed (module Data.List.Packed, module Exports) where

import Data.Char (digitToInt, isDigit, isSpace)
import Data.Foldable as Exports (foldr')
import Data.List as Exports
import Data.List.Split as Exports (chunksOf, splitOn, splitWhen)
import Data.Maybe (listToMaybe)

unsnoc :: [a] -> Maybe ([a], a)
unsnoc [] = Nothing
unsnoc items = Just (init items, last items)

foldr1' :: (a -> a -> a) -> [a] -> a
foldr1' f items = foldr' f (last items) (init items)

-- | At most so many items, and the seed that would give more.
unfoldrN :: Int -> (seed -> Maybe (a, seed)) -> seed -> ([a], Maybe seed)
unfoldrN size step seed
  | size <= 0 = ([], Just seed)
  | otherwise = case step seed of
      Nothing -> ([], Nothing)
      Just (x, next) -> let (rest, unused) = unfoldrN (size - 1) step next in (x : rest, unused)

takeWhileEnd :: (a -> Bool) -> [a] -> [a]
takeWhileEnd holds items = reverse (takeWhile holds (reverse items))

dropSpace, strip :: String -> String
dropSpace characters = dropWhile isSpace characters
strip characters = dropWhileEnd isSpace (dropSpace characters)

stripSuffix :: Eq a => [a] -> [a] -> Maybe [a]
stripSuffix suffix items = fmap reverse (stripPrefix (reverse suffix) (reverse items))

-- | Splits just before the first occurrence of the needle.
breakOn :: Eq a => [a] -> [a] -> ([a], [a])
breakOn needle items@(x : rest)
  | not (needle `isPrefixOf` items) = let (before, from) = breakOn needle rest in (x : before, from)
breakOn _ items = ([], items)

findIndexEnd :: (a -> Bool) -> [a] -> Maybe Int
findIndexEnd holds items = listToMaybe (reverse (findIndices holds items))

count :: Eq a => a -> [a] -> Int
count x items = length (filter (== x) items)

-- | The signed decimal number at the start, and how many characters it takes.
readInteger :: String -> Maybe (Integer, Int)
readInteger characters = case characters of
  '-' : rest -> digitsAfter 1 (-1) rest
  '+' : rest -> digitsAfter 1 1 rest
  _ -> digitsAfter 0 1 characters
  where
    digitsAfter skipped sign input = case takeWhile isDigit input of
      [] -> Nothing
      digits -> Just (sign * fromDigits 10 digits, skipped + length digits)

fromDigits :: Num a => a -> String -> a
fromDigits radix digits = foldl' (\total c -> total * radix + fromIntegral (digitToInt c)) 0 digits
