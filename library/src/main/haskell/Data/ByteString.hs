-- | Strict strings of bytes. Slicing and indexing take constant time; the rest goes through lists.
module Data.ByteString (module Data.ByteString, module Exports) where

import Data.Bifunctor (bimap)
import Data.ByteString.Internal as Exports (ByteString, drop, index, length, pack, take, unpack)
import Data.ByteString.Internal.IO as Exports
import qualified Data.List.Packed as List
import Data.Word (Word8)
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, drop, dropWhile, elem, filter, foldl
  , foldl1, foldr, foldr1, getContents, getLine, head, init, interact, last, length, map
  , maximum, minimum, notElem, null, putStr, putStrLn, readFile, replicate, reverse
  , scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unzip, writeFile
  , zip, zipWith
  )

empty :: ByteString
empty = mempty

singleton :: Word8 -> ByteString
singleton byte = pack [byte]

cons, intersperse :: Word8 -> ByteString -> ByteString
cons byte bytes = pack (byte : unpack bytes)
intersperse separator bytes = pack (List.intersperse separator (unpack bytes))

snoc :: ByteString -> Word8 -> ByteString
snoc bytes byte = bytes <> singleton byte

append :: ByteString -> ByteString -> ByteString
append first second = first <> second

uncons :: ByteString -> Maybe (Word8, ByteString)
uncons bytes = if null bytes then Nothing else Just (head bytes, drop 1 bytes)

unsnoc :: ByteString -> Maybe (ByteString, Word8)
unsnoc bytes = if null bytes then Nothing else Just (init bytes, last bytes)

head, last, maximum, minimum :: ByteString -> Word8
head bytes = List.head (unpack bytes)
last bytes = index bytes (length bytes - 1)
maximum bytes = List.maximum (unpack bytes)
minimum bytes = List.minimum (unpack bytes)

tail, init, copy, reverse, sort :: ByteString -> ByteString
tail bytes = if null bytes then error "Data.ByteString.tail: empty ByteString" else drop 1 bytes
init bytes
  | null bytes = error "Data.ByteString.init: empty ByteString"
  | otherwise = take (length bytes - 1) bytes
copy bytes = bytes
reverse bytes = pack (List.reverse (unpack bytes))
sort bytes = pack (List.sort (unpack bytes))

null :: ByteString -> Bool
null bytes = length bytes == 0

map :: (Word8 -> Word8) -> ByteString -> ByteString
map f bytes = pack (List.map f (unpack bytes))

intercalate :: ByteString -> [ByteString] -> ByteString
intercalate separator pieces = pack (List.intercalate (unpack separator) (fmap unpack pieces))

transpose :: [ByteString] -> [ByteString]
transpose pieces = fmap pack (List.transpose (fmap unpack pieces))

foldl, foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl f start bytes = List.foldl f start (unpack bytes)
foldl' f start bytes = List.foldl' f start (unpack bytes)

foldl1, foldl1', foldr1, foldr1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 f bytes = List.foldl1 f (unpack bytes)
foldl1' f bytes = List.foldl1' f (unpack bytes)
foldr1 f bytes = List.foldr1 f (unpack bytes)
foldr1' f bytes = List.foldr1' f (unpack bytes)

foldr, foldr' :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr f end bytes = List.foldr f end (unpack bytes)
foldr' f end bytes = List.foldr' f end (unpack bytes)

concat :: [ByteString] -> ByteString
concat pieces = mconcat pieces

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap f bytes = mconcat (fmap f (unpack bytes))

any, all :: (Word8 -> Bool) -> ByteString -> Bool
any holds bytes = List.any holds (unpack bytes)
all holds bytes = List.all holds (unpack bytes)

scanl, scanr :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl f start bytes = pack (List.scanl f start (unpack bytes))
scanr f end bytes = pack (List.scanr f end (unpack bytes))

scanl1, scanr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanl1 f bytes = pack (List.scanl1 f (unpack bytes))
scanr1 f bytes = pack (List.scanr1 f (unpack bytes))

mapAccumL, mapAccumR :: (acc -> Word8 -> (acc, Word8)) -> acc -> ByteString -> (acc, ByteString)
mapAccumL f start bytes = fmap pack (List.mapAccumL f start (unpack bytes))
mapAccumR f start bytes = fmap pack (List.mapAccumR f start (unpack bytes))

replicate :: Int -> Word8 -> ByteString
replicate size byte = pack (List.replicate size byte)

unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unfoldr f seed = pack (List.unfoldr f seed)

unfoldrN :: Int -> (a -> Maybe (Word8, a)) -> a -> (ByteString, Maybe a)
unfoldrN size f seed = bimap pack id (List.unfoldrN size f seed)

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, filter ::
  (Word8 -> Bool) -> ByteString -> ByteString
takeWhile holds bytes = fst (span holds bytes)
dropWhile holds bytes = snd (span holds bytes)
takeWhileEnd holds bytes = snd (spanEnd holds bytes)
dropWhileEnd holds bytes = fst (spanEnd holds bytes)
filter holds bytes = pack (List.filter holds (unpack bytes))

splitAt :: Int -> ByteString -> (ByteString, ByteString)
splitAt size bytes = (take size bytes, drop size bytes)

span, break, spanEnd, breakEnd, partition ::
  (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
span holds bytes = break (not . holds) bytes
break holds bytes = splitAt (maybe (length bytes) id (findIndex holds bytes)) bytes
spanEnd holds bytes = breakEnd (not . holds) bytes
breakEnd holds bytes = splitAt (maybe 0 (+ 1) (findIndexEnd holds bytes)) bytes
partition holds bytes = bimap pack pack (List.partition holds (unpack bytes))

breakSubstring :: ByteString -> ByteString -> (ByteString, ByteString)
breakSubstring needle bytes =
  splitAt (List.length (fst (List.breakOn (unpack needle) (unpack bytes)))) bytes

group, inits, tails :: ByteString -> [ByteString]
group bytes = fmap pack (List.group (unpack bytes))
inits bytes = [take size bytes | size <- [0 .. length bytes]]
tails bytes = [drop size bytes | size <- [0 .. length bytes]]

groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy f bytes = fmap pack (List.groupBy f (unpack bytes))

split :: Word8 -> ByteString -> [ByteString]
split separator bytes = splitWith (== separator) bytes

splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
splitWith holds bytes
  | null bytes = []
  | otherwise = fmap pack (List.splitWhen holds (unpack bytes))

isPrefixOf, isSuffixOf, isInfixOf :: ByteString -> ByteString -> Bool
isPrefixOf prefix bytes = List.isPrefixOf (unpack prefix) (unpack bytes)
isSuffixOf suffix bytes = List.isSuffixOf (unpack suffix) (unpack bytes)
isInfixOf needle bytes = List.isInfixOf (unpack needle) (unpack bytes)

stripPrefix, stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix prefix bytes = fmap pack (List.stripPrefix (unpack prefix) (unpack bytes))
stripSuffix suffix bytes = fmap pack (List.stripSuffix (unpack suffix) (unpack bytes))

elem, notElem :: Word8 -> ByteString -> Bool
elem byte bytes = List.elem byte (unpack bytes)
notElem byte bytes = List.notElem byte (unpack bytes)

find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find holds bytes = List.find holds (unpack bytes)

findIndex, findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int
findIndex holds bytes = List.findIndex holds (unpack bytes)
findIndexEnd holds bytes = List.findIndexEnd holds (unpack bytes)

findIndices :: (Word8 -> Bool) -> ByteString -> [Int]
findIndices holds bytes = List.findIndices holds (unpack bytes)

elemIndex, elemIndexEnd :: Word8 -> ByteString -> Maybe Int
elemIndex byte bytes = List.elemIndex byte (unpack bytes)
elemIndexEnd byte bytes = findIndexEnd (== byte) bytes

elemIndices :: Word8 -> ByteString -> [Int]
elemIndices byte bytes = List.elemIndices byte (unpack bytes)

count :: Word8 -> ByteString -> Int
count byte bytes = List.count byte (unpack bytes)

zip :: ByteString -> ByteString -> [(Word8, Word8)]
zip first second = List.zip (unpack first) (unpack second)

zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
zipWith f first second = List.zipWith f (unpack first) (unpack second)

unzip :: [(Word8, Word8)] -> (ByteString, ByteString)
unzip pairs = bimap pack pack (List.unzip pairs)
