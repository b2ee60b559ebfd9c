-- | Splitting lists at delimiters, or into pieces of given sizes.
module Data.List.Split (module Data.List.Split, module Data.List.Split.Splitter) where

import Data.List (genericSplitAt)
import Data.List.Split.Splitter

startsWith, startsWithOneOf, endsWith, endsWithOneOf :: Eq a => [a] -> Splitter a
startsWith marker = dropInitBlank (keepDelimsL (onSublist marker))
startsWithOneOf markers = dropInitBlank (keepDelimsL (oneOf markers))
endsWith marker = dropFinalBlank (keepDelimsR (onSublist marker))
endsWithOneOf markers = dropFinalBlank (keepDelimsR (oneOf markers))

splitOn, splitOneOf, endBy, endByOneOf :: Eq a => [a] -> [a] -> [[a]]
splitOn separator items = split (dropDelims (onSublist separator)) items
splitOneOf separators items = split (dropDelims (oneOf separators)) items
endBy terminator items = split (dropFinalBlank (dropDelims (onSublist terminator))) items
endByOneOf terminators items = split (dropFinalBlank (dropDelims (oneOf terminators))) items

splitWhen, wordsBy, linesBy :: (a -> Bool) -> [a] -> [[a]]
splitWhen separates items = field : more rest
  where
    (field, rest) = break separates items
    more [] = []
    more (_ : later) = splitWhen separates later
wordsBy separates items = filter (not . null) (splitWhen separates items)
linesBy terminates items = chop (fmap (drop 1) . break terminates) items

chunksOf :: Int -> [e] -> [[e]]
chunksOf size items = chop (splitAt size) items

splitPlaces, splitPlacesBlanks :: Integral a => [a] -> [e] -> [[e]]
splitPlaces (size : sizes) items@(_ : _) = case genericSplitAt size items of
  (piece, rest) -> piece : splitPlaces sizes rest
splitPlaces _ _ = []
splitPlacesBlanks sizes items = zipWith const (splitPlaces sizes items ++ repeat []) sizes

chop :: ([a] -> (b, [a])) -> [a] -> [b]
chop _ [] = []
chop bite items = piece : chop bite rest
  where
    (piece, rest) = bite items

divvy :: Int -> Int -> [a] -> [[a]]
divvy size stride items = filter ((== size) . length) (chop window items)
  where
    window rest = (take size rest, drop stride rest)
