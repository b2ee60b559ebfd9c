-- | Lazy byte strings, seen as Latin-1 characters.
module Data.ByteString.Lazy.Char8 (module Data.ByteString.Lazy.Char8, module Exports) where

import Data.Bifunctor (bimap)
import Data.ByteString.Lazy as Exports
  ( ByteString, append, concat, copy, cycle, drop, empty, fromChunks, fromStrict, group
  , init, inits, intercalate, isPrefixOf, isSuffixOf, length, null, reverse, splitAt
  , stripPrefix, stripSuffix, tail, tails, take, toChunks, toStrict, transpose
  )
import qualified Data.ByteString.Lazy as Bytes
import Data.ByteString.Internal (toByte, toChar)
import Data.ByteString.Lazy.Internal.IO as Exports
import Data.Int (Int64)
import qualified Data.List.Packed as List
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, cycle, drop, dropWhile, elem, filter
  , foldl, foldl1, foldr, foldr1, getContents, head, init, interact, iterate, last
  , length, lines, map, maximum, minimum, notElem, null, putStr, putStrLn, readFile
  , repeat, replicate, reverse, scanl, span, splitAt, tail, take, takeWhile, unlines
  , unwords, words, writeFile, zip, zipWith
  )

pack :: [Char] -> ByteString
pack characters = Bytes.pack (fmap toByte characters)

unpack :: ByteString -> [Char]
unpack bytes = fmap toChar (Bytes.unpack bytes)

singleton, repeat :: Char -> ByteString
singleton c = pack [c]
repeat c = pack (List.repeat c)

cons, cons', intersperse :: Char -> ByteString -> ByteString
cons c bytes = Bytes.cons (toByte c) bytes
cons' c bytes = cons c bytes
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

index :: ByteString -> Int64 -> Char
index bytes position = toChar (Bytes.index bytes position)

map :: (Char -> Char) -> ByteString -> ByteString
map f bytes = pack (List.map f (unpack bytes))

foldl, foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl f start bytes = List.foldl f start (unpack bytes)
foldl' f start bytes = List.foldl' f start (unpack bytes)

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 f bytes = List.foldl1 f (unpack bytes)
foldl1' f bytes = List.foldl1' f (unpack bytes)
foldr1 f bytes = List.foldr1 f (unpack bytes)

foldr :: (Char -> a -> a) -> a -> ByteString -> a
foldr f end bytes = List.foldr f end (unpack bytes)

concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap f bytes = mconcat (fmap f (unpack bytes))

any, all :: (Char -> Bool) -> ByteString -> Bool
any holds bytes = List.any holds (unpack bytes)
all holds bytes = List.all holds (unpack bytes)

scanl :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl f start bytes = pack (List.scanl f start (unpack bytes))

mapAccumL, mapAccumR :: (acc -> Char -> (acc, Char)) -> acc -> ByteString -> (acc, ByteString)
mapAccumL f start bytes = fmap pack (List.mapAccumL f start (unpack bytes))
mapAccumR f start bytes = fmap pack (List.mapAccumR f start (unpack bytes))

replicate :: Int64 -> Char -> ByteString
replicate size c = pack (List.replicate (fromIntegral size) c)

-- | The seed itself is left out.
iterate :: (Char -> Char) -> Char -> ByteString
iterate f seed = pack (List.iterate f (f seed))

unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unfoldr f seed = pack (List.unfoldr f seed)

takeWhile, dropWhile, filter :: (Char -> Bool) -> ByteString -> ByteString
takeWhile holds bytes = Bytes.takeWhile (holds . toChar) bytes
dropWhile holds bytes = Bytes.dropWhile (holds . toChar) bytes
filter holds bytes = pack (List.filter holds (unpack bytes))

span, break, partition :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
span holds bytes = Bytes.span (holds . toChar) bytes
break holds bytes = Bytes.break (holds . toChar) bytes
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

findIndex :: (Char -> Bool) -> ByteString -> Maybe Int64
findIndex holds bytes = fmap fromIntegral (List.findIndex holds (unpack bytes))

findIndices :: (Char -> Bool) -> ByteString -> [Int64]
findIndices holds bytes = fmap fromIntegral (List.findIndices holds (unpack bytes))

elemIndex :: Char -> ByteString -> Maybe Int64
elemIndex c bytes = fmap fromIntegral (List.elemIndex c (unpack bytes))

elemIndices :: Char -> ByteString -> [Int64]
elemIndices c bytes = fmap fromIntegral (List.elemIndices c (unpack bytes))

count :: Char -> ByteString -> Int64
count c bytes = fromIntegral (List.count c (unpack bytes))

zip :: ByteString -> ByteString -> [(Char, Char)]
zip first second = List.zip (unpack first) (unpack second)

zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith f first second = List.zipWith f (unpack first) (unpack second)

readInt :: ByteString -> Maybe (Int, ByteString)
readInt bytes = fmap (bimap fromInteger id) (readInteger bytes)

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger bytes = fmap finish (List.readInteger (unpack bytes))
  where
    finish (number, width) = (number, drop (fromIntegral width) bytes)
