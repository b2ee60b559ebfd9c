-- | Data.List and the Prelude's list functions, with their laziness.
module Main (main) where

import Data.Function (on)
import Data.List
import Data.Maybe
import Data.Ord (Down (..), comparing)

numbers :: [Int]
numbers = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5]

main :: IO ()
main = do
  print (head numbers, last numbers, init numbers, tail numbers, numbers !! 5, length numbers)
  print (reverse numbers, splitAt 3 numbers, splitAt (-1) "ab", splitAt 5 "ab")
  print (span odd numbers, break even numbers, partition even numbers, dropWhileEnd odd numbers)
  print (scanl (+) 0 numbers, scanl1 max numbers, scanr (+) 0 numbers, scanr1 min numbers)
  print (foldl (-) 0 numbers, foldr (-) 0 numbers, foldl1 (-) numbers, foldr1 (-) numbers)
  print (foldl' (-) 0 numbers, foldl1' (-) numbers, scanl' (*) 1 (take 4 numbers))
  print (sum numbers, product numbers, maximum numbers, minimum numbers)
  print (sort numbers, sortOn Down numbers, sortBy (comparing (`mod` 3)) numbers, insert 4 [1, 9])
  print (sortBy (\a b -> if a < b + 2 then LT else GT) numbers)
  print (maximumBy (comparing (`mod` 2)) numbers, minimumBy (comparing (`mod` 2)) numbers)
  print (nub numbers, nubBy (<) numbers, delete 5 numbers, numbers \\ [1, 5, 5])
  print (union [1, 1, 2] numbers, intersect numbers [5, 3], group (sort numbers))
  print (groupBy (<) numbers, groupBy ((==) `on` even) numbers)
  print (intersperse ',' "abc", intercalate ", " ["a", "b"], transpose ["abc", "d", "", "ef"])
  print (subsequences "abc", permutations "abcd")
  print (inits "abc", tails "abc", stripPrefix "ab" "abc", stripPrefix "b" "abc")
  print [test a "abcd" | test <- [isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf], a <- parts]
  print (find (> 4) numbers, findIndex (> 4) numbers, elemIndices 5 numbers, elemIndex 7 numbers)
  print (mapAccumL (\s a -> (s + a, s)) 0 numbers, mapAccumR (\s a -> (s + a, s)) 0 numbers)
  print (unfoldr (\n -> if n > 3 then Nothing else Just (n, n + 1)) (0 :: Int), uncons "ab")
  print (zip3 "ab" numbers "xyz", zipWith4 (,,,) "a" "b" "c" "d", unzip3 [(1, 'a', "b")])
  print (unzip7 (zip7 "a" "b" "c" "d" "e" "f" "g"), lookup 4 (zip numbers "abc"))
  print (genericLength numbers :: Integer, genericSplitAt 2 numbers, genericIndex numbers 2)
  print (words " a\tb\n c ", unwords ["a", "b"], lines "a\n\nb\n", lines "a\nb", unlines ["a", ""])
  print (catMaybes [Just 1, Nothing], mapMaybe listToMaybe ["a", ""], fromMaybe 0 Nothing)
  laziness
  where
    parts = ["", "ab", "cd", "bc", "ad", "abcde", "xabcd"]

laziness :: IO ()
laziness = do
  print (take 5 (cycle "ab"), take 3 (iterate (* 2) 1), take 0 undefined :: String)
  print (take 2 (fst (span even (2 : 4 : undefined))), take 1 (head (lines ('a' : undefined))))
  print (take 1 (intersperse ',' ('a' : undefined)), take 2 (inits ('a' : undefined)))
  print (map (take 3) (take 6 (permutations [1 ..])), take 8 (subsequences [1 ..]))
  print (take 3 (fst (partition even [1 ..])), take 2 (fst (unzip (zip [1 ..] (repeat 'a')))))
  print (any (> 3) [1 ..], all (< 3) [1 ..], find (> 3) [1 ..], 3 `elem` [1 ..],
    zip "" undefined == [('a', 'a')])
  print (take 3 (foldr (:) [] [1 ..]), take 2 (nub [1 ..]), take 2 (head (transpose (repeat "a"))))
  print (foldl' (+) 0 [1 .. 20000], length (sort [n * 7919 `mod` 1009 | n <- [1 .. 2000]]))
