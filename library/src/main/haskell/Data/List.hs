-- | Lists.
module Data.List
  ( (++), head, last, tail, init, uncons, singleton, null, length, map, reverse, intersperse,
    intercalate, transpose, subsequences, permutations, foldl, foldl', foldl1, foldl1', foldr,
    foldr1, concat, concatMap, and, or, any, all, sum, product, maximum, minimum, scanl, scanl',
    scanl1, scanr, scanr1, mapAccumL, mapAccumR, iterate, iterate', repeat, replicate, cycle,
    unfoldr, take, drop, splitAt, takeWhile, dropWhile, dropWhileEnd, span, break, stripPrefix,
    group, inits, tails, isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf, elem, notElem, lookup,
    find, filter, partition, (!!), elemIndex, elemIndices, findIndex, findIndices, zip, zip3, zip4,
    zip5, zip6, zip7, zipWith, zipWith3, zipWith4, zipWith5, zipWith6, zipWith7, unzip, unzip3,
    unzip4, unzip5, unzip6, unzip7, lines, words, unlines, unwords, nub, delete, (\\), union,
    intersect, sort, sortOn, insert, nubBy, deleteBy, deleteFirstsBy, unionBy, intersectBy, groupBy,
    sortBy, insertBy, maximumBy, minimumBy, genericLength, genericTake, genericDrop, genericSplitAt,
    genericIndex, genericReplicate
  ) where

import Data.Foldable (find, foldl', maximumBy, minimumBy)
import Data.Maybe (isJust, listToMaybe)
import Data.Traversable (mapAccumL, mapAccumR)
import Prelude.Basic (outsideDomain)
import qualified Prelude.List as List
import Prelude.Zip

infix 5 \\

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

singleton :: a -> [a]
singleton x = [x]

-- * Rearranging

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (x : xs) = x : List.concatMap (\later -> [separator, later]) xs

intercalate :: [a] -> [[a]] -> [a]
intercalate separator lists = List.concat (intersperse separator lists)

transpose :: [[a]] -> [[a]]
transpose rows = case filter (\row -> not (List.null row)) rows of
  [] -> []
  filled -> [x | x : _ <- filled] : transpose [xs | _ : xs <- filled]

-- | Each element extends all the subsequences that come before its first appearance.
subsequences :: [a] -> [[a]]
subsequences list = [] : extend [[]] list
  where
    extend _ [] = []
    extend earlier (x : xs) = let new = map (++ [x]) earlier in new ++ extend (earlier ++ new) xs

-- | Stage by stage, one more element moves in among those before it, and the rest stay in place.
permutations :: [a] -> [[a]]
permutations list = list : stages [] list
  where
    stages _ [] = []
    stages before (x : after) =
      List.concatMap (\order -> placements x order after) (permutations before)
        ++ stages (x : before) after
    placements _ [] _ = []
    placements x order@(y : ys) after = (x : order ++ after) : map (y :) (placements x ys after)

-- * Folds and unfolds

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' f (x : xs) = List.foldl' f x xs
foldl1' _ [] = outsideDomain (List.emptyListMessage "foldl1'")

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' f total list = total `seq` total : case list of
  [] -> []
  x : xs -> scanl' f (f total x) xs

iterate' :: (a -> a) -> a -> [a]
iterate' step x = let next = step x in next `seq` x : iterate' step next

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step seed = case step seed of
  Nothing -> []
  Just (x, next) -> x : unfoldr step next

-- * Parts of lists

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd _ [] = []
dropWhileEnd test (x : xs) = if test x && List.null kept then [] else x : kept
  where
    kept = dropWhileEnd test xs

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] list = Just list
stripPrefix (p : ps) (x : xs) | p == x = stripPrefix ps xs
stripPrefix _ _ = Nothing

group :: Eq a => [a] -> [[a]]
group list = groupBy (==) list

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = let parts = span (same x) xs in (x : fst parts) : groupBy same (snd parts)

inits :: [a] -> [[a]]
inits list = [] : zipWith (\_ count -> take count list) list [1 ..]

tails :: [a] -> [[a]]
tails list = list : case list of
  [] -> []
  _ : xs -> tails xs

isPrefixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf prefix list = isJust (stripPrefix prefix list)

isSuffixOf :: Eq a => [a] -> [a] -> Bool
isSuffixOf suffix list = suffix == lastAsLong (skipAsLong suffix list) list
  where
    skipAsLong (_ : ms) (_ : xs) = skipAsLong ms xs
    skipAsLong _ xs = xs
    lastAsLong ahead xs = skipAsLong ahead xs

isInfixOf :: Eq a => [a] -> [a] -> Bool
isInfixOf part list = List.any (isPrefixOf part) (tails list)

isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf wanted@(w : ws) (x : xs) = isSubsequenceOf (if w == x then ws else wanted) xs

-- * Searching

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition test (x : xs) = if test x then (x : passed, failed) else (passed, x : failed)
  where
    (passed, failed) = partition test xs

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex wanted list = findIndex (wanted ==) list

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices wanted list = findIndices (wanted ==) list

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex test list = listToMaybe (findIndices test list)

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices test list = [position | (x, position) <- zip list [0 ..], test x]

-- * Lists as sets

nub :: Eq a => [a] -> [a]
nub list = nubBy (==) list

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same list = unseen [] list
  where
    unseen _ [] = []
    unseen seen (x : xs)
      | List.any (\earlier -> same earlier x) seen = unseen seen xs
      | otherwise = x : unseen (x : seen) xs

delete :: Eq a => a -> [a] -> [a]
delete unwanted list = deleteBy (==) unwanted list

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same unwanted (x : xs) = if same unwanted x then xs else x : deleteBy same unwanted xs

(\\) :: Eq a => [a] -> [a] -> [a]
list \\ unwanted = deleteFirstsBy (==) list unwanted

deleteFirstsBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same list unwanted = List.foldl (\left x -> deleteBy same x left) list unwanted

union :: Eq a => [a] -> [a] -> [a]
union xs ys = unionBy (==) xs ys

unionBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs

intersect :: Eq a => [a] -> [a] -> [a]
intersect xs ys = intersectBy (==) xs ys

intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
intersectBy same xs ys
  | List.null xs || List.null ys = []
  | otherwise = filter (\x -> List.any (same x) ys) xs

-- * Ordered lists

sort :: Ord a => [a] -> [a]
sort list = sortBy compare list

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key list = map snd (sortBy (\a b -> compare (fst a) (fst b)) (map keyed list))
  where
    keyed x = let value = key x in value `seq` (value, x)

-- | A stable merge of the list's natural runs. Programs that sort by an inconsistent order see
-- which comparisons are made, so these are the ones that GHC makes.
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order list = mergeRuns (runs inOrder list)
  where
    inOrder a b = case order a b of { GT -> False; _ -> True }
    mergeRuns [] = []
    mergeRuns [sorted] = sorted
    mergeRuns several = mergeRuns (mergeNeighbours several)
    mergeNeighbours (left : right : rest) = merge inOrder left right : mergeNeighbours rest
    mergeNeighbours rest = rest

-- | Cuts a list into stretches that rise or strictly fall, and turns the falling ones round.
runs :: (a -> a -> Bool) -> [a] -> [[a]]
runs inOrder (first : second : list) = extend second [first] list
  where
    rising = inOrder first second
    extend latest earlier (x : xs) | inOrder latest x == rising = extend x (latest : earlier) xs
    extend latest earlier rest =
      (if rising then List.reverseOnto earlier [latest] else latest : earlier) : runs inOrder rest
runs _ short = [short]

merge :: (a -> a -> Bool) -> [a] -> [a] -> [a]
merge _ [] right = right
merge _ left [] = left
merge inOrder left@(x : xs) right@(y : ys)
  | inOrder x y = x : merge inOrder xs right
  | otherwise = y : merge inOrder left ys

insert :: Ord a => a -> [a] -> [a]
insert new list = insertBy compare new list

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order new (x : xs) | GT <- order new x = x : insertBy order new xs
insertBy _ new list = new : list

-- * Counting in any integral type

genericLength :: Num i => [a] -> i
genericLength [] = 0
genericLength (_ : xs) = 1 + genericLength xs

genericTake :: Integral i => i -> [a] -> [a]
genericTake count list
  | count <= 0 = []
  | x : xs <- list = x : genericTake (count - 1) xs
  | otherwise = []

genericDrop :: Integral i => i -> [a] -> [a]
genericDrop count list
  | count <= 0 = list
  | _ : xs <- list = genericDrop (count - 1) xs
  | otherwise = []

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt count list = (genericTake count list, genericDrop count list)

genericIndex :: Integral i => [a] -> i -> a
genericIndex [] _ = error "List.genericIndex: index too large."
genericIndex (x : xs) position
  | position == 0 = x
  | position > 0 = genericIndex xs (position - 1)
  | otherwise = error "List.genericIndex: negative argument."

genericReplicate :: Integral i => i -> a -> [a]
genericReplicate count x = genericTake count (repeat x)
