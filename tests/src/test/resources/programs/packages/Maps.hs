-- Lazy and strict maps, with ordered and with integer keys.
module Main (main) where

import Control.Exception (ErrorCall (..), evaluate, try)
import qualified Data.IntMap as IntMap
import qualified Data.IntMap.Strict as StrictIntMap
import qualified Data.IntSet as IntSet
import Data.Map (Map, (!), (!?), (\\))
import qualified Data.Map as Map
import qualified Data.Map.Strict as Strict
import qualified Data.Set as Set

letters, others :: Map Int String
letters = Map.fromList (zip [5, 1, 9, 3, 7, 1] (words "e x i c g a"))
others = Map.fromListWith (++) [(3, "p"), (4, "q"), (3, "r"), (9, "s")]

attempt :: a -> IO ()
attempt x = try (evaluate x) >>= putStrLn . either (\(ErrorCall problem) -> problem) (const "fine")

-- Every intermediate map of a long pseudo-random run of changes.
history :: [Map Int Int]
history = scanl change Map.empty (take 400 (iterate (\n -> (n * 75 + 74) `mod` 65537) 1))
  where
    change tree n = case n `mod` 7 of
      0 -> Map.delete (n `mod` 97) tree
      1 -> Map.unionWith (+) tree (Map.fromList [(k, n) | k <- [n `mod` 97 .. n `mod` 97 + 9]])
      2 -> Map.filterWithKey (\k _ -> k `mod` 11 /= n `mod` 11) tree
      3 -> uncurry Map.union (Map.split (n `mod` 97) tree)
      _ -> Strict.insertWith (+) (n `mod` 97) n tree

main :: IO ()
main = do
  print (Just letters, letters ! 3, letters !? 4, Map.findWithDefault "-" 2 letters)
  print [f 5 letters | f <- [Map.lookupLT, Map.lookupLE, Map.lookupGT, Map.lookupGE]]
  print (Map.unionWith (++) letters others, letters <> others, letters \\ others)
  print (Map.intersectionWithKey (\k a b -> show k ++ a ++ b) letters others)
  print (Map.differenceWith (\a b -> if b == "s" then Nothing else Just (b ++ a)) letters others)
  print (Map.mergeWithKey (\_ a b -> Just (a ++ b)) (Map.map reverse) (const Map.empty) others letters)
  print (Map.alter (fmap ('!' :)) 1 (Map.alter (const (Just "n")) 2 (Map.update (const Nothing) 9 letters)))
  print (Map.alterF (\old -> [Nothing, old <> Just "+"]) 4 others)
  print (Map.insertLookupWithKey (const (++)) 4 "n" others, Map.updateLookupWithKey (\_ x -> Just (x ++ x)) 4 others)
  print (Map.mapAccum (\n x -> (n + 1, show n ++ x)) (0 :: Int) letters)
  print (Map.mapAccumRWithKey (\n k _ -> (n + k, n)) 0 letters, Map.mapKeysWith (++) (`div` 4) letters)
  print (Map.mapEither (\x -> if x < "d" then Left x else Right (length x)) letters)
  print (Map.partition (> "d") letters, Map.splitLookup 5 letters, Map.spanAntitone (< 4) letters)
  print (Map.elemAt 2 letters, Map.lookupIndex 7 letters, Map.splitAt 2 letters, Map.deleteAt 0 letters)
  print (Map.minViewWithKey others, Map.maxView others, Map.updateMin (const Nothing) others)
  print (Map.foldr (++) "" letters, Map.foldlWithKey' (\n k _ -> n * 10 + k) 0 letters, Map.toDescList others)
  print (Map.fromAscListWith (++) [(1 :: Int, "a"), (1, "b"), (2, "c")], Map.fromDescList [(2 :: Int, 'a'), (2, 'b'), (1, 'c')])
  print (Map.restrictKeys letters (Map.keysSet others), Map.fromSet negate (Set.fromList [1, 2 :: Int]))
  print (Map.isSubmapOf (Map.take 2 letters) letters, Map.disjoint letters others, compare letters others)
  print (read "fromList [(2,'b'),(1,'a')]" :: Map Int Char, concat letters, length letters, maximum letters)
  Map.traverseWithKey (\k x -> print k >> return (length x)) others >>= print
  print (all Map.valid history, sum (map Map.size history), sum (last history))
  let fibonacci = Map.fromList [(n, if n < 2 then toInteger n else fibonacci ! (n - 1) + fibonacci ! (n - 2)) | n <- [0 .. 80 :: Int]]
  print (fibonacci ! 80)
  attempt (letters ! 0)
  attempt (Map.adjust (error "lazy") 1 letters)
  attempt (Strict.adjust (error "adjusted") 1 letters)
  attempt (Strict.map (error "mapped") letters)
  attempt (Strict.unionWith (error "merged") letters others)
  let counts = StrictIntMap.fromListWith (+) [(n `rem` 3, n) | n <- [-4 .. 4]]
  print (counts, IntMap.keysSet counts, IntMap.lookupMin counts, IntMap.split 0 counts)
  print (IntMap.updateLookupWithKey (\_ n -> Just (n + 1)) 1 counts, IntMap.foldrWithKey (\k n t -> k * n + t) 0 counts)
  print (IntMap.withoutKeys counts (IntSet.fromList [0, 1]), IntMap.unionsWith (*) [counts, counts], sum counts)
  attempt (counts IntMap.! 8)
