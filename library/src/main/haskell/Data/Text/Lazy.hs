-- | Lazy text. Strict text is a string and so already lazy: only the types differ.
module Data.Text.Lazy (module Data.Text.Lazy, Text, fromStrict, toStrict) where

import Data.Bifunctor (bimap)
import Data.Int (Int64)
import qualified Data.List as List
import qualified Data.Text as Strict
import Data.Text.Internal.Lazy
import Prelude hiding
  ( all, any, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl
  , foldl1, foldr, foldr1, head, init, iterate, last, length, lines, map, maximum
  , minimum, null, repeat, replicate, reverse, scanl, scanl1, scanr, scanr1, span
  , splitAt, tail, take, takeWhile, unlines, unwords, words, zip, zipWith
  )

pack :: String -> Text
pack characters = fromStrict (Strict.pack characters)

unpack :: Text -> String
unpack text = Strict.unpack (toStrict text)

fromChunks :: [Strict.Text] -> Text
fromChunks chunks = fromStrict (Strict.concat chunks)

toChunks :: Text -> [Strict.Text]
toChunks text = [toStrict text | not (null text)]

empty :: Text
empty = mempty

singleton, repeat :: Char -> Text
singleton c = fromStrict (Strict.singleton c)
repeat c = iterate id c

cons, intersperse :: Char -> Text -> Text
cons c text = fromStrict (Strict.cons c (toStrict text))
intersperse separator text = fromStrict (Strict.intersperse separator (toStrict text))

snoc :: Text -> Char -> Text
snoc text c = fromStrict (Strict.snoc (toStrict text) c)

append :: Text -> Text -> Text
append first second = first <> second

uncons :: Text -> Maybe (Char, Text)
uncons text = fmap (fmap fromStrict) (Strict.uncons (toStrict text))

unsnoc :: Text -> Maybe (Text, Char)
unsnoc text = fmap (bimap fromStrict id) (Strict.unsnoc (toStrict text))

head, last, maximum, minimum :: Text -> Char
head text = Strict.head (toStrict text)
last text = Strict.last (toStrict text)
maximum text = Strict.maximum (toStrict text)
minimum text = Strict.minimum (toStrict text)

tail, init, reverse, toLower, toUpper, toCaseFold, toTitle, cycle, strip, stripStart, stripEnd ::
  Text -> Text
tail text = fromStrict (Strict.tail (toStrict text))
init text = fromStrict (Strict.init (toStrict text))
reverse text = fromStrict (Strict.reverse (toStrict text))
toLower text = fromStrict (Strict.toLower (toStrict text))
toUpper text = fromStrict (Strict.toUpper (toStrict text))
toCaseFold text = fromStrict (Strict.toCaseFold (toStrict text))
toTitle text = fromStrict (Strict.toTitle (toStrict text))
cycle text = pack (List.cycle (unpack text))
strip text = fromStrict (Strict.strip (toStrict text))
stripStart text = fromStrict (Strict.stripStart (toStrict text))
stripEnd text = fromStrict (Strict.stripEnd (toStrict text))

null :: Text -> Bool
null text = Strict.null (toStrict text)

length :: Text -> Int64
length text = fromIntegral (Strict.length (toStrict text))

compareLength :: Text -> Int64 -> Ordering
compareLength text size = Strict.compareLength (toStrict text) (fromIntegral size)

index :: Text -> Int64 -> Char
index text position = Strict.index (toStrict text) (fromIntegral position)

map :: (Char -> Char) -> Text -> Text
map f text = fromStrict (Strict.map f (toStrict text))

intercalate :: Text -> [Text] -> Text
intercalate separator pieces =
  fromStrict (Strict.intercalate (toStrict separator) (fmap toStrict pieces))

transpose :: [Text] -> [Text]
transpose pieces = fmap fromStrict (Strict.transpose (fmap toStrict pieces))

replace :: Text -> Text -> Text -> Text
replace needle replacement text =
  fromStrict (Strict.replace (toStrict needle) (toStrict replacement) (toStrict text))

justifyLeft, justifyRight, center :: Int64 -> Char -> Text -> Text
justifyLeft width fill text =
  fromStrict (Strict.justifyLeft (fromIntegral width) fill (toStrict text))
justifyRight width fill text =
  fromStrict (Strict.justifyRight (fromIntegral width) fill (toStrict text))
center width fill text = fromStrict (Strict.center (fromIntegral width) fill (toStrict text))

foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl f start text = Strict.foldl f start (toStrict text)
foldl' f start text = Strict.foldl' f start (toStrict text)

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 f text = Strict.foldl1 f (toStrict text)
foldl1' f text = Strict.foldl1' f (toStrict text)
foldr1 f text = Strict.foldr1 f (toStrict text)

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr f end text = Strict.foldr f end (toStrict text)

concat, unlines, unwords :: [Text] -> Text
concat pieces = fromStrict (Strict.concat (fmap toStrict pieces))
unlines pieces = fromStrict (Strict.unlines (fmap toStrict pieces))
unwords pieces = fromStrict (Strict.unwords (fmap toStrict pieces))

concatMap :: (Char -> Text) -> Text -> Text
concatMap f text = concat (fmap f (unpack text))

any, all :: (Char -> Bool) -> Text -> Bool
any holds text = Strict.any holds (toStrict text)
all holds text = Strict.all holds (toStrict text)

scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl f start text = fromStrict (Strict.scanl f start (toStrict text))
scanr f end text = fromStrict (Strict.scanr f end (toStrict text))

scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 f text = fromStrict (Strict.scanl1 f (toStrict text))
scanr1 f text = fromStrict (Strict.scanr1 f (toStrict text))

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL f start text = fmap fromStrict (Strict.mapAccumL f start (toStrict text))
mapAccumR f start text = fmap fromStrict (Strict.mapAccumR f start (toStrict text))

replicate, take, drop, takeEnd, dropEnd :: Int64 -> Text -> Text
replicate size text = fromStrict (Strict.replicate (fromIntegral size) (toStrict text))
take size text = fromStrict (Strict.take (fromIntegral size) (toStrict text))
drop size text = fromStrict (Strict.drop (fromIntegral size) (toStrict text))
takeEnd size text = fromStrict (Strict.takeEnd (fromIntegral size) (toStrict text))
dropEnd size text = fromStrict (Strict.dropEnd (fromIntegral size) (toStrict text))

iterate :: (Char -> Char) -> Char -> Text
iterate f seed = pack (List.iterate f seed)

unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldr f seed = fromStrict (Strict.unfoldr f seed)

unfoldrN :: Int64 -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN size f seed = fromStrict (Strict.unfoldrN (fromIntegral size) f seed)

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, dropAround, filter ::
  (Char -> Bool) -> Text -> Text
takeWhile holds text = fromStrict (Strict.takeWhile holds (toStrict text))
dropWhile holds text = fromStrict (Strict.dropWhile holds (toStrict text))
takeWhileEnd holds text = fromStrict (Strict.takeWhileEnd holds (toStrict text))
dropWhileEnd holds text = fromStrict (Strict.dropWhileEnd holds (toStrict text))
dropAround holds text = fromStrict (Strict.dropAround holds (toStrict text))
filter holds text = fromStrict (Strict.filter holds (toStrict text))

splitAt :: Int64 -> Text -> (Text, Text)
splitAt size text = bimap fromStrict fromStrict (Strict.splitAt (fromIntegral size) (toStrict text))

span, break, partition :: (Char -> Bool) -> Text -> (Text, Text)
span holds text = bimap fromStrict fromStrict (Strict.span holds (toStrict text))
break holds text = bimap fromStrict fromStrict (Strict.break holds (toStrict text))
partition holds text = bimap fromStrict fromStrict (Strict.partition holds (toStrict text))

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn needle text = bimap fromStrict fromStrict (Strict.breakOn (toStrict needle) (toStrict text))
breakOnEnd needle text =
  bimap fromStrict fromStrict (Strict.breakOnEnd (toStrict needle) (toStrict text))

breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll needle text =
  fmap (bimap fromStrict fromStrict) (Strict.breakOnAll (toStrict needle) (toStrict text))

group, inits, tails, lines, words :: Text -> [Text]
group text = fmap fromStrict (Strict.group (toStrict text))
inits text = fmap fromStrict (Strict.inits (toStrict text))
tails text = fmap fromStrict (Strict.tails (toStrict text))
lines text = fmap fromStrict (Strict.lines (toStrict text))
words text = fmap fromStrict (Strict.words (toStrict text))

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy f text = fmap fromStrict (Strict.groupBy f (toStrict text))

splitOn :: Text -> Text -> [Text]
splitOn needle text = fmap fromStrict (Strict.splitOn (toStrict needle) (toStrict text))

split :: (Char -> Bool) -> Text -> [Text]
split holds text = fmap fromStrict (Strict.split holds (toStrict text))

chunksOf :: Int64 -> Text -> [Text]
chunksOf width text = fmap fromStrict (Strict.chunksOf (fromIntegral width) (toStrict text))

isPrefixOf, isSuffixOf, isInfixOf :: Text -> Text -> Bool
isPrefixOf prefix text = Strict.isPrefixOf (toStrict prefix) (toStrict text)
isSuffixOf suffix text = Strict.isSuffixOf (toStrict suffix) (toStrict text)
isInfixOf needle text = Strict.isInfixOf (toStrict needle) (toStrict text)

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix prefix text = fmap fromStrict (Strict.stripPrefix (toStrict prefix) (toStrict text))
stripSuffix suffix text = fmap fromStrict (Strict.stripSuffix (toStrict suffix) (toStrict text))

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes first second = fmap relax (Strict.commonPrefixes (toStrict first) (toStrict second))
  where
    relax (shared, left, right) = (fromStrict shared, fromStrict left, fromStrict right)

elem :: Char -> Text -> Bool
elem c text = Strict.elem c (toStrict text)

find :: (Char -> Bool) -> Text -> Maybe Char
find holds text = Strict.find holds (toStrict text)

count :: Text -> Text -> Int64
count needle text = fromIntegral (Strict.count (toStrict needle) (toStrict text))

zip :: Text -> Text -> [(Char, Char)]
zip first second = Strict.zip (toStrict first) (toStrict second)

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f first second = fromStrict (Strict.zipWith f (toStrict first) (toStrict second))
