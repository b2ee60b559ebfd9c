-- Sets of ordered values and of integers.
module Main (main) where

import Data.Containers.ListUtils (nubInt, nubOrd, nubOrdOn)
import qualified Data.IntSet as IntSet
import Data.Set (Set, (\\))
import qualified Data.Set as Set

vowels, word :: Set Char
vowels = Set.fromAscList "aaeiou"
word = Set.fromList "mississippi delta"

main :: IO ()
main = do
  print (Just word, word <> vowels, word \\ vowels, Set.intersection word vowels)
  print (Set.powerSet (Set.take 3 vowels))
  print (Set.cartesianProduct (Set.drop 3 vowels) (Set.fromList [True, False]))
  print (Set.disjointUnion (Set.singleton ()) (Set.fromDescList "bba"))
  print (Set.partition (< 'j') word, Set.splitMember 'e' vowels, Set.map (`elem` "ae") vowels)
  print (Set.lookupLT 'e' vowels, Set.lookupGE 'v' vowels, Set.findIndex 'o' vowels, Set.elemAt 1 word)
  print (Set.minView vowels, Set.deleteFindMax vowels, minimum word, length word, Set.toDescList word)
  print (Set.isSubsetOf (Set.fromList "ai") word, Set.isProperSubsetOf word word, Set.disjoint word vowels)
  print (Set.alterF (\present -> [present, not present]) 'a' (Set.singleton 'b'))
  print (Set.foldr (:) [] vowels, Set.foldl' (flip (:)) [] vowels, read "fromList [2,1]" :: Set Int)
  let numbers = IntSet.fromList [3, -1, 4, -1, 5, -9]
  print (numbers, IntSet.map abs numbers, IntSet.split 3 numbers, IntSet.maxView numbers)
  print (IntSet.unions [numbers, IntSet.singleton 0] IntSet.\\ IntSet.filter odd numbers)
  print (nubOrd "mississippi", take 3 (nubInt (cycle [3, 1, 3, 2])), nubOrdOn length (words "a bc d ef ghi"))
