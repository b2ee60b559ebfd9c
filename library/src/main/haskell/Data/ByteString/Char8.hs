-- | Strict byte strings, seen as Latin-1 characters.
module Data.ByteString.Char8 (module Data.ByteString.Char8, module Exports) where

import Data.Bifunctor (bimap)
import Data.ByteString as Exports
  ( ByteString, append, breakSubstring, concat, copy, drop, empty, group, init, inits
  , intercalate, isInfixOf, isPrefixOf, isSuffixOf, length, null, reverse, sort, splitAt
  , stripPrefix, stripSuffix, tail, tails, take, transpose
  )
import qualified Data.ByteString as Bytes
import Data.ByteString.Internal (toByte, toChar)
import Data.ByteString.Internal.IO as Exports
import Data.Char (isSpace)
import qualified Data.List.Packed as List
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, drop, dropWhile, elem, filter, foldl
  , foldl1, foldr, foldr1, getContents, getLine, head, init, interact, last, length
  , lines, map, maximum, minimum, notElem, null, putStr, putStrLn, readFile, replicate
  , reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unlines
  , unwords, unzip, words, writeFile, zip, zipWith
  )

pack :: String -> ByteString
pack characters = Bytes.pack (fmap toByte characters)

unpack :: ByteString -> [Char]
unpack bytes = fmap toChar (Bytes.unpack bytes)

singleton :: Char -> ByteString
singleton c = pack [c]

cons, intersperse :: Char -> ByteString -> ByteString
cons c bytes = Bytes.cons (toByte c) bytes
intersperse separator bytes = pack (List.intersperse separator (unpack bytes))

snoc :: ByteString -> Char -> ByteString
snoc bytes c = bytes <> singleton c

uncons :: ByteString -> Maybe (Char, ByteString)
uncons bytes = fmap (bimap toChar id) (Bytes.uncons bytes)

unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc bytes = fmap (fmap toChar) (Bytes.unsnoc bytes)

head, last, maximum, minimum :: ByteString -> Char
head bytes = List.head (unpack bytes)
last bytes = toChar (Bytes.last bytes)
maximum bytes = List.maximum (unpack bytes)
minimum bytes = List.minimum (unpack bytes)

index :: ByteString -> Int -> Char
index bytes position = toChar (Bytes.index bytes position)

map :: (Char -> Char) -> ByteString -> ByteString
map f bytes = pack (List.map f (unpack bytes))

foldl, foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl f start bytes = List.foldl f start (unpack bytes)
foldl' f start bytes = List.foldl' f start (unpack bytes)

foldl1, foldl1', foldr1, foldr1' :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 f bytes = List.foldl1 f (unpack bytes)
foldl1' f bytes = List.foldl1' f (unpack bytes)
foldr1 f bytes = List.foldr1 f (unpack bytes)
foldr1' f bytes = List.foldr1' f (unpack bytes)

foldr, foldr' :: (Char -> a -> a) -> a -> ByteString -> a
foldr f end bytes = List.foldr f end (unpack bytes)
foldr' f end bytes = List.foldr' f end (unpack bytes)

concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap f bytes = mconcat (fmap f (unpack bytes))

any, all :: (Char -> Bool) -> ByteString -> Bool
any holds bytes = List.any holds (unpack bytes)
all holds bytes = List.all holds (unpack bytes)

scanl, scanr :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl f start bytes = pack (List.scanl f start (unpack bytes))
scanr f end bytes = pack (List.scanr f end (unpack bytes))

scanl1, scanr1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanl1 f bytes = pack (List.scanl1 f (unpack bytes))
scanr1 f bytes = pack (List.scanr1 f (unpack bytes))

mapAccumL, mapAccumR :: (acc -> Char -> (acc, Char)) -> acc -> ByteString -> (acc, ByteString)
mapAccumL f start bytes = fmap pack (List.mapAccumL f start (unpack bytes))
mapAccumR f start bytes = fmap pack (List.mapAccumR f start (unpack bytes))

replicate :: Int -> Char -> ByteString
replicate size c = pack (List.replicate size c)

unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unfoldr f seed = pack (List.unfoldr f seed)

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> (ByteString, Maybe a)
unfoldrN size f seed = bimap pack id (List.unfoldrN size f seed)

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, filter ::
  (Char -> Bool) -> ByteString -> ByteString
takeWhile holds bytes = Bytes.takeWhile (holds . toChar) bytes
dropWhile holds bytes = Bytes.dropWhile (holds . toChar) bytes
takeWhileEnd holds bytes = Bytes.takeWhileEnd (holds . toChar) bytes
dropWhileEnd holds bytes = Bytes.dropWhileEnd (holds . toChar) bytes
filter holds bytes = pack (List.filter holds (unpack bytes))

strip, dropSpace :: ByteString -> ByteString
strip bytes = dropWhileEnd isSpace (dropSpace bytes)
dropSpace bytes = dropWhile isSpace bytes

span, break, spanEnd, breakEnd, partition ::
  (Char -> Bool) -> ByteString -> (ByteString, ByteString)
span holds bytes = Bytes.span (holds . toChar) bytes
break holds bytes = Bytes.break (holds . toChar) bytes
spanEnd holds bytes = Bytes.spanEnd (holds . toChar) bytes
breakEnd holds bytes = Bytes.breakEnd (holds . toChar) bytes
partition holds bytes = bimap pack pack (List.partition holds (unpack bytes))

groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy f bytes = fmap pack (List.groupBy f (unpack bytes))

split :: Char -> ByteString -> [ByteString]
split separator bytes = splitWith (== separator) bytes

splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith holds bytes = Bytes.splitWith (holds . toChar) bytes

lines, words :: ByteString -> [ByteString]
lines bytes = fmap pack (List.lines (unpack bytes))
words bytes = fmap pack (List.words (unpack bytes))

unlines, unwords :: [ByteString] -> ByteString
unlines pieces = pack (List.unlines (fmap unpack pieces))
unwords pieces = pack (List.unwords (fmap unpack pieces))

elem, notElem :: Char -> ByteString -> Bool
elem c bytes = List.elem c (unpack bytes)
notElem c bytes = List.notElem c (unpack bytes)

find :: (Char -> Bool) -> ByteString -> Maybe Char
find holds bytes = List.find holds (unpack bytes)

findIndex :: (Char -> Bool) -> ByteString -> Maybe Int
findIndex holds bytes = List.findIndex holds (unpack bytes)

findIndices :: (Char -> Bool) -> ByteString -> [Int]
findIndices holds bytes = List.findIndices holds (unpack bytes)

elemIndex, elemIndexEnd :: Char -> ByteString -> Maybe Int
elemIndex c bytes = List.elemIndex c (unpack bytes)
elemIndexEnd c bytes = Bytes.elemIndexEnd (toByte c) bytes

elemIndices :: Char -> ByteString -> [Int]
elemIndices c bytes = List.elemIndices c (unpack bytes)

count :: Char -> ByteString -> Int
count c bytes = List.count c (unpack bytes)

zip :: ByteString -> ByteString -> [(Char, Char)]
zip first second = List.zip (unpack first) (unpack second)

zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith f first second = List.zipWith f (unpack first) (unpack second)

unzip :: [(Char, Char)] -> (ByteString, ByteString)
unzip pairs = bimap pack pack (List.unzip pairs)

readInt :: ByteString -> Maybe (Int, ByteString)
readInt bytes = fmap (bimap fromInteger id) (readInteger bytes)

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger bytes = fmap (fmap (`drop` bytes)) (List.readInteger (unpack bytes))
