-- | Lazy strings of bytes, as a thin layer over lists.
module Data.ByteString.Lazy (module Data.ByteString.Lazy, module Exports) where

import Data.Bifunctor (bimap)
import Data.ByteString.Lazy.Internal as Exports
import Data.ByteString.Lazy.Internal.IO as Exports hiding (hPutStrLn)
import Data.Int (Int64)
import qualified Data.List.Packed as List
import Data.Word (Word8)
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, cycle, drop, dropWhile, elem, filter
  , foldl, foldl1, foldr, foldr1, getContents, head, init, interact, iterate, last
  , length, map, maximum, minimum, notElem, null, putStr, putStrLn, readFile, repeat
  , replicate, reverse, scanl, span, splitAt, tail, take, takeWhile, unzip, writeFile
  , zip, zipWith
  )

empty :: ByteString
empty = mempty

singleton, repeat :: Word8 -> ByteString
singleton byte = pack [byte]
repeat byte = pack (List.repeat byte)

cons, cons', intersperse :: Word8 -> ByteString -> ByteString
cons byte bytes = pack (byte : unpack bytes)
cons' byte bytes = cons byte bytes
intersperse separator bytes = pack (List.intersperse separator (unpack bytes))

snoc :: ByteString -> Word8 -> ByteString
snoc bytes byte = bytes <> singleton byte

append :: ByteString -> ByteString -> ByteString
append first second = first <> second

uncons :: ByteString -> Maybe (Word8, ByteString)
uncons bytes = fmap (fmap pack) (List.uncons (unpack bytes))

unsnoc :: ByteString -> Maybe (ByteString, Word8)
unsnoc bytes = fmap (bimap pack id) (List.unsnoc (unpack bytes))

head, last, maximum, minimum :: ByteString -> Word8
head bytes = List.head (unpack bytes)
last bytes = List.last (unpack bytes)
maximum bytes = List.maximum (unpack bytes)
minimum bytes = List.minimum (unpack bytes)

tail, init, copy, reverse, cycle :: ByteString -> ByteString
tail bytes = pack (List.tail (unpack bytes))
init bytes = pack (List.init (unpack bytes))
copy bytes = bytes
reverse bytes = pack (List.reverse (unpack bytes))
cycle bytes = pack (List.cycle (unpack bytes))

null :: ByteString -> Bool
null bytes = List.null (unpack bytes)

length :: ByteString -> Int64
length bytes = fromIntegral (List.length (unpack bytes))

index :: ByteString -> Int64 -> Word8
index bytes position = List.genericIndex (unpack bytes) position

map :: (Word8 -> Word8) -> ByteString -> ByteString
map f bytes = pack (List.map f (unpack bytes))

intercalate :: ByteString -> [ByteString] -> ByteString
intercalate separator pieces = pack (List.intercalate (unpack separator) (fmap unpack pieces))

transpose :: [ByteString] -> [ByteString]
transpose pieces = fmap pack (List.transpose (fmap unpack pieces))

foldl, foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl f start bytes = List.foldl f start (unpack bytes)
foldl' f start bytes = List.foldl' f start (unpack bytes)

foldl1, foldl1', foldr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 f bytes = List.foldl1 f (unpack bytes)
foldl1' f bytes = List.foldl1' f (unpack bytes)
foldr1 f bytes = List.foldr1 f (unpack bytes)

foldr :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr f end bytes = List.foldr f end (unpack bytes)

concat :: [ByteString] -> ByteString
concat pieces = mconcat pieces

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap f bytes = mconcat (fmap f (unpack bytes))

any, all :: (Word8 -> Bool) -> ByteString -> Bool
any holds bytes = List.any holds (unpack bytes)
all holds bytes = List.all holds (unpack bytes)

scanl :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl f start bytes = pack (List.scanl f start (unpack bytes))

mapAccumL, mapAccumR :: (acc -> Word8 -> (acc, Word8)) -> acc -> ByteString -> (acc, ByteString)
mapAccumL f start bytes = fmap pack (List.mapAccumL f start (unpack bytes))
mapAccumR f start bytes = fmap pack (List.mapAccumR f start (unpack bytes))

replicate :: Int64 -> Word8 -> ByteString
replicate size byte = pack (List.replicate (fromIntegral size) byte)

-- | The seed itself is left out.
iterate :: (Word8 -> Word8) -> Word8 -> ByteString
iterate f seed = pack (List.iterate f (f seed))

unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unfoldr f seed = pack (List.unfoldr f seed)

take, drop :: Int64 -> ByteString -> ByteString
take size bytes = pack (List.take (fromIntegral size) (unpack bytes))
drop size bytes = pack (List.drop (fromIntegral size) (unpack bytes))

takeWhile, dropWhile, filter :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhile holds bytes = pack (List.takeWhile holds (unpack bytes))
dropWhile holds bytes = pack (List.dropWhile holds (unpack bytes))
filter holds bytes = pack (List.filter holds (unpack bytes))

splitAt :: Int64 -> ByteString -> (ByteString, ByteString)
splitAt size bytes = bimap pack pack (List.splitAt (fromIntegral size) (unpack bytes))

span, break, partition :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
span holds bytes = bimap pack pack (List.span holds (unpack bytes))
break holds bytes = bimap pack pack (List.break holds (unpack bytes))
partition holds bytes = bimap pack pack (List.partition holds (unpack bytes))

group, inits, tails :: ByteString -> [ByteString]
group bytes = fmap pack (List.group (unpack bytes))
inits bytes = fmap pack (List.inits (unpack bytes))
tails bytes = fmap pack (List.tails (unpack bytes))

groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy f bytes = fmap pack (List.groupBy f (unpack bytes))

split :: Word8 -> ByteString -> [ByteString]
split separator bytes = splitWith (== separator) bytes

splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
splitWith holds bytes
  | null bytes = []
  | otherwise = fmap pack (List.splitWhen holds (unpack bytes))

isPrefixOf, isSuffixOf :: ByteString -> ByteString -> Bool
isPrefixOf prefix bytes = List.isPrefixOf (unpack prefix) (unpack bytes)
isSuffixOf suffix bytes = List.isSuffixOf (unpack suffix) (unpack bytes)

stripPrefix, stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix prefix bytes = fmap pack (List.stripPrefix (unpack prefix) (unpack bytes))
stripSuffix suffix bytes = fmap pack (List.stripSuffix (unpack suffix) (unpack bytes))

elem, notElem :: Word8 -> ByteString -> Bool
elem byte bytes = List.elem byte (unpack bytes)
notElem byte bytes = List.notElem byte (unpack bytes)

find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find holds bytes = List.find holds (unpack bytes)

findIndex, findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int64
findIndex holds bytes = fmap fromIntegral (List.findIndex holds (unpack bytes))
findIndexEnd holds bytes = fmap fromIntegral (List.findIndexEnd holds (unpack bytes))

findIndices :: (Word8 -> Bool) -> ByteString -> [Int64]
findIndices holds bytes = fmap fromIntegral (List.findIndices holds (unpack bytes))

elemIndex, elemIndexEnd :: Word8 -> ByteString -> Maybe Int64
elemIndex byte bytes = fmap fromIntegral (List.elemIndex byte (unpack bytes))
elemIndexEnd byte bytes = findIndexEnd (== byte) bytes

elemIndices :: Word8 -> ByteString -> [Int64]
elemIndices byte bytes = fmap fromIntegral (List.elemIndices byte (unpack bytes))

count :: Word8 -> ByteString -> Int64
count byte bytes = fromIntegral (List.count byte (unpack bytes))

zip :: ByteString -> ByteString -> [(Word8, Word8)]
zip first second = List.zip (unpack first) (unpack second)

zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
zipWith f first second = List.zipWith f (unpack first) (unpack second)

unzip :: [(Word8, Word8)] -> (ByteString, ByteString)
unzip pairs = bimap pack pack (List.unzip pairs)
