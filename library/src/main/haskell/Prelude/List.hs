{-# LANGUAGE NoImplicitPrelude #-}

-- | The Prelude's functions on lists. Those that the Prelude offers for any 'Foldable' are here
-- for lists alone.
module Prelude.List where

import Prelude.Basic
import Prelude.Classes
import Prelude.Num
import Prelude.Primitive
import Prelude.Types

infixl 9 !!
infixr 5 ++
infix 4 `elem`

emptyListMessage :: String -> String
emptyListMessage function = "Prelude." ++ function ++ ": empty list"

head :: [a] -> a
head (x : _) = x
head [] = outsideDomain (emptyListMessage "head")

tail :: [a] -> [a]
tail (_ : xs) = xs
tail [] = outsideDomain (emptyListMessage "tail")

last :: [a] -> a
last (x : xs) = lastOr x xs
last [] = outsideDomain (emptyListMessage "last")

lastOr :: a -> [a] -> a
lastOr x [] = x
lastOr _ (x : xs) = lastOr x xs

init :: [a] -> [a]
init (x : xs) = allButLast x xs
init [] = outsideDomain (emptyListMessage "init")

allButLast :: a -> [a] -> [a]
allButLast _ [] = []
allButLast x (y : ys) = x : allButLast y ys

null :: [a] -> Bool
null [] = True
null (_ : _) = False

length :: [a] -> Int
length xs = countFrom 0 xs

countFrom :: Int -> [a] -> Int
countFrom count [] = count
countFrom count (_ : xs) = let next = primIntAdd count 1 in primSeq next (countFrom next xs)

(!!) :: [a] -> Int -> a
xs !! n = if n < 0 then error "Prelude.!!: negative index" else elementAt xs n

elementAt :: [a] -> Int -> a
elementAt [] _ = error "Prelude.!!: index too large"
elementAt (x : xs) n = if primIntEqual n 0 then x else elementAt xs (primIntSubtract n 1)

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter keep (x : xs) = if keep x then x : filter keep xs else filter keep xs

concat :: [[a]] -> [a]
concat [] = []
concat (xs : rest) = xs ++ concat rest

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap _ [] = []
concatMap f (x : xs) = f x ++ concatMap f xs

reverse :: [a] -> [a]
reverse xs = reverseOnto xs []

reverseOnto :: [a] -> [a] -> [a]
reverseOnto [] done = done
reverseOnto (x : xs) done = reverseOnto xs (x : done)

-- * Folds

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr _ end [] = end
foldr f end (x : xs) = f x (foldr f end xs)

foldl :: (b -> a -> b) -> b -> [a] -> b
foldl _ total [] = total
foldl f total (x : xs) = foldl f (f total x) xs

foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl' _ total [] = total
foldl' f total (x : xs) = primSeq total (foldl' f (f total x) xs)

foldr1 :: (a -> a -> a) -> [a] -> a
foldr1 f (x : xs) = foldrFrom f x xs
foldr1 _ [] = outsideDomain (emptyListMessage "foldr1")

foldrFrom :: (a -> a -> a) -> a -> [a] -> a
foldrFrom _ x [] = x
foldrFrom f x (y : ys) = f x (foldrFrom f y ys)

foldl1 :: (a -> a -> a) -> [a] -> a
foldl1 f (x : xs) = foldl f x xs
foldl1 _ [] = outsideDomain (emptyListMessage "foldl1")

any :: (a -> Bool) -> [a] -> Bool
any _ [] = False
any test (x : xs) = if test x then True else any test xs

all :: (a -> Bool) -> [a] -> Bool
all _ [] = True
all test (x : xs) = if test x then all test xs else False

elem :: Eq a => a -> [a] -> Bool
elem _ [] = False
elem wanted (x : xs) = if wanted == x then True else elem wanted xs

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup wanted ((key, value) : rest) = if wanted == key then Just value else lookup wanted rest

-- * Scans and infinite lists

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f total list = total : case list of
  [] -> []
  x : xs -> scanl f (f total x) xs

scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ end [] = [end]
scanr f end (x : xs) = let later = scanr f end xs in f x (head later) : later

scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 _ [] = []
scanr1 f (x : xs) = scanr f (lastOr x xs) (allButLast x xs)

iterate :: (a -> a) -> a -> [a]
iterate step x = x : iterate step (step x)

repeat :: a -> [a]
repeat x = let forever = x : forever in forever

replicate :: Int -> a -> [a]
replicate n x = if primIntLess 0 n then x : replicate (primIntSubtract n 1) x else []

cycle :: [a] -> [a]
cycle [] = outsideDomain (emptyListMessage "cycle")
cycle xs = let forever = xs ++ forever in forever

-- * Parts of lists

take :: Int -> [a] -> [a]
take n list
  | primIntLess 0 n = case list of
      [] -> []
      x : xs -> x : take (primIntSubtract n 1) xs
  | otherwise = []

drop :: Int -> [a] -> [a]
drop n list
  | primIntLess 0 n = case list of
      [] -> []
      _ : xs -> drop (primIntSubtract n 1) xs
  | otherwise = list

splitAt :: Int -> [a] -> ([a], [a])
splitAt n list
  | n <= 0 = ([], list)
  | otherwise = case list of
      [] -> ([], [])
      _ -> (take n list, drop n list)

takeWhile :: (a -> Bool) -> [a] -> [a]
takeWhile _ [] = []
takeWhile test (x : xs) = if test x then x : takeWhile test xs else []

dropWhile :: (a -> Bool) -> [a] -> [a]
dropWhile _ [] = []
dropWhile test list@(x : xs) = if test x then dropWhile test xs else list

span :: (a -> Bool) -> [a] -> ([a], [a])
span _ [] = ([], [])
span test list@(x : xs)
  | test x = let parts = span test xs in (x : fst parts, snd parts)
  | otherwise = ([], list)

break :: (a -> Bool) -> [a] -> ([a], [a])
break _ [] = ([], [])
break test list@(x : xs)
  | test x = ([], list)
  | otherwise = let parts = break test xs in (x : fst parts, snd parts)

-- * Lists side by side

zip :: [a] -> [b] -> [(a, b)]
zip (a : as) (b : bs) = (a, b) : zip as bs
zip _ _ = []

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 (a : as) (b : bs) (c : cs) = (a, b, c) : zip3 as bs cs
zip3 _ _ _ = []

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (a : as) (b : bs) = f a b : zipWith f as bs
zipWith _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (a : as) (b : bs) (c : cs) = f a b c : zipWith3 f as bs cs
zipWith3 _ _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((a, b) : rest) = let (as, bs) = unzip rest in (a : as, b : bs)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((a, b, c) : rest) = let (as, bs, cs) = unzip3 rest in (a : as, b : bs, c : cs)
