-- | Unicode text, as a thin layer over strings.
module Data.Text (module Data.Text, Text, pack, unpack) where

import Data.Bifunctor (bimap)
import qualified Data.Char as Char
import qualified Data.List.Packed as List
import Data.Text.Internal
import Prelude hiding
  ( all, any, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl1
  , foldr, foldr1, head, init, last, length, lines, map, maximum, minimum, null
  , replicate, reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail, take
  , takeWhile, unlines, unwords, words, zip, zipWith
  )

empty :: Text
empty = pack []

singleton :: Char -> Text
singleton c = pack [c]

cons, intersperse :: Char -> Text -> Text
cons c text = pack (c : unpack text)
intersperse separator text = pack (List.intersperse separator (unpack text))

snoc :: Text -> Char -> Text
snoc text c = pack (unpack text ++ [c])

append :: Text -> Text -> Text
append first second = first <> second

uncons :: Text -> Maybe (Char, Text)
uncons text = fmap (fmap pack) (List.uncons (unpack text))

unsnoc :: Text -> Maybe (Text, Char)
unsnoc text = fmap (bimap pack id) (List.unsnoc (unpack text))

head, last, maximum, minimum :: Text -> Char
head text = List.head (unpack text)
last text = List.last (unpack text)
maximum text = List.maximum (unpack text)
minimum text = List.minimum (unpack text)

tail, init, copy, reverse, toLower, toUpper, toCaseFold, toTitle, strip, stripStart, stripEnd ::
  Text -> Text
tail text = pack (List.tail (unpack text))
init text = pack (List.init (unpack text))
copy text = text
reverse text = pack (List.reverse (unpack text))
toLower text = map Char.toLower text
toUpper text = concatMap upper text
  where
    upper '\223' = pack "SS"
    upper c = singleton (Char.toUpper c)
toCaseFold text = toLower (toUpper text)
toTitle text = snd (mapAccumL recase False text)
  where
    recase inWord c
      | Char.isLetter c = (True, if inWord then Char.toLower c else Char.toTitle c)
      | otherwise = (inWord && not (Char.isSpace c), c)
strip text = pack (List.strip (unpack text))
stripStart text = pack (List.dropSpace (unpack text))
stripEnd text = dropWhileEnd Char.isSpace text

null :: Text -> Bool
null text = List.null (unpack text)

length :: Text -> Int
length text = List.length (unpack text)

compareLength :: Text -> Int -> Ordering
compareLength text size = compare (length (take (size + 1) text)) size

index :: Text -> Int -> Char
index text position = unpack text !! position

map :: (Char -> Char) -> Text -> Text
map f text = pack (List.map f (unpack text))

intercalate :: Text -> [Text] -> Text
intercalate separator pieces = pack (List.intercalate (unpack separator) (fmap unpack pieces))

transpose :: [Text] -> [Text]
transpose pieces = fmap pack (List.transpose (fmap unpack pieces))

replace :: Text -> Text -> Text -> Text
replace needle replacement text = intercalate replacement (splitOn needle text)

justifyLeft, justifyRight, center :: Int -> Char -> Text -> Text
justifyLeft width fill text = text <> replicate (width - length text) (singleton fill)
justifyRight width fill text = replicate (width - length text) (singleton fill) <> text
center width fill text = justifyRight width fill (justifyLeft throughText fill text)
  where
    throughText = (width + length text) `div` 2

foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl f start text = List.foldl f start (unpack text)
foldl' f start text = List.foldl' f start (unpack text)

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 f text = List.foldl1 f (unpack text)
foldl1' f text = List.foldl1' f (unpack text)
foldr1 f text = List.foldr1 f (unpack text)

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr f end text = List.foldr f end (unpack text)

concat, unlines, unwords :: [Text] -> Text
concat pieces = pack (List.concat (fmap unpack pieces))
unlines pieces = pack (List.unlines (fmap unpack pieces))
unwords pieces = pack (List.unwords (fmap unpack pieces))

concatMap :: (Char -> Text) -> Text -> Text
concatMap f text = concat (fmap f (unpack text))

any, all :: (Char -> Bool) -> Text -> Bool
any holds text = List.any holds (unpack text)
all holds text = List.all holds (unpack text)

scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl f start text = pack (List.scanl f start (unpack text))
scanr f end text = pack (List.scanr f end (unpack text))

scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 f text = pack (List.scanl1 f (unpack text))
scanr1 f text = pack (List.scanr1 f (unpack text))

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL f start text = fmap pack (List.mapAccumL f start (unpack text))
mapAccumR f start text = fmap pack (List.mapAccumR f start (unpack text))

replicate, take, drop, takeEnd, dropEnd :: Int -> Text -> Text
replicate times text = concat (List.replicate times text)
take size text = pack (List.take size (unpack text))
drop size text = pack (List.drop size (unpack text))
takeEnd size text = drop (length text - size) text
dropEnd size text = take (length text - size) text

unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldr f seed = pack (List.unfoldr f seed)

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN size f seed = take size (unfoldr f seed)

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, dropAround, filter ::
  (Char -> Bool) -> Text -> Text
takeWhile holds text = pack (List.takeWhile holds (unpack text))
dropWhile holds text = pack (List.dropWhile holds (unpack text))
takeWhileEnd holds text = pack (List.takeWhileEnd holds (unpack text))
dropWhileEnd holds text = pack (List.dropWhileEnd holds (unpack text))
dropAround holds text = dropWhileEnd holds (dropWhile holds text)
filter holds text = pack (List.filter holds (unpack text))

splitAt :: Int -> Text -> (Text, Text)
splitAt size text = bimap pack pack (List.splitAt size (unpack text))

span, break, partition :: (Char -> Bool) -> Text -> (Text, Text)
span holds text = bimap pack pack (List.span holds (unpack text))
break holds text = bimap pack pack (List.break holds (unpack text))
partition holds text = bimap pack pack (List.partition holds (unpack text))

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn needle text = bimap pack pack (List.breakOn (unpack needle) (unpack text))
breakOnEnd needle text = case breakOn (reverse needle) (reverse text) of
  (after, through) -> (reverse through, reverse after)

breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll needle text = [splitAt offset text | offset <- List.init offsets]
  where
    offsets = List.scanl1 skip (fmap length (splitOn needle text))
    skip offset gap = offset + length needle + gap

group, inits, tails, lines, words :: Text -> [Text]
group text = fmap pack (List.group (unpack text))
inits text = fmap pack (List.inits (unpack text))
tails text = fmap pack (List.tails (unpack text))
lines text = fmap pack (List.lines (unpack text))
words text = fmap pack (List.words (unpack text))

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy f text = fmap pack (List.groupBy f (unpack text))

splitOn :: Text -> Text -> [Text]
splitOn needle text
  | null needle = error "Data.Text.splitOn: empty input"
  | otherwise = fmap pack (List.splitOn (unpack needle) (unpack text))

split :: (Char -> Bool) -> Text -> [Text]
split holds text = fmap pack (List.splitWhen holds (unpack text))

chunksOf :: Int -> Text -> [Text]
chunksOf width text = fmap pack (List.chunksOf width (unpack text))

isPrefixOf, isSuffixOf, isInfixOf :: Text -> Text -> Bool
isPrefixOf prefix text = List.isPrefixOf (unpack prefix) (unpack text)
isSuffixOf suffix text = List.isSuffixOf (unpack suffix) (unpack text)
isInfixOf needle text = List.isInfixOf (unpack needle) (unpack text)

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix prefix text = fmap pack (List.stripPrefix (unpack prefix) (unpack text))
stripSuffix suffix text = fmap pack (List.stripSuffix (unpack suffix) (unpack text))

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes first second
  | shared == 0 = Nothing
  | otherwise = Just (take shared first, drop shared first, drop shared second)
  where
    shared = List.length (List.takeWhile (uncurry (==)) (zip first second))

elem :: Char -> Text -> Bool
elem c text = List.elem c (unpack text)

find :: (Char -> Bool) -> Text -> Maybe Char
find holds text = List.find holds (unpack text)

findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex holds text = List.findIndex holds (unpack text)

count :: Text -> Text -> Int
count needle text = List.length (splitOn needle text) - 1

zip :: Text -> Text -> [(Char, Char)]
zip first second = List.zip (unpack first) (unpack second)

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f first second = pack (List.zipWith f (unpack first) (unpack second))
