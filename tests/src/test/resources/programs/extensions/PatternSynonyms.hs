{-# LANGUAGE PatternSynonyms, ViewPatterns #-}

import Data.Foldable (toList)
import Data.Sequence (Seq (..), pattern Empty, (|>))
import qualified Data.Sequence as Seq

pattern Origin :: (Int, Int)
pattern Origin = (0, 0)

pattern Pair a b = [a, b]

pattern Head :: a -> [a]
pattern Head x <- x : _

pattern Half :: Integral a => a -> a
pattern Half n <- ((`divMod` 2) -> (n, 0))
  where
    Half 0 = 0
    Half n = 2 * n

infixr 5 :+
pattern (:+) :: Integer -> [Integer] -> [Integer]
pattern x :+ rest = x : rest

breadthFirst :: Seq Int -> [Int]
breadthFirst Empty = []
breadthFirst (n :<| queue)
  | n < 4 = n : breadthFirst (queue |> 2 * n :|> 2 * n + 1)
  | otherwise = n : breadthFirst queue

applyEnds :: Seq (Int -> Int) -> Int
applyEnds (first :<| (_ :|> final)) = first (final 1)
applyEnds _ = 0

main :: IO ()
main = do
  print [case point of { Origin -> "origin"; _ -> "elsewhere" } | point <- [Origin, (1, 2)]]
  print [f 1 + g 2 | Pair f g <- [Pair negate (* 10), []]]
  print [f 'a' | Head f <- [[succ, pred], []]]
  print ([n | Half n <- [1 .. 6 :: Int]], Half (21 :: Integer))
  let a :+ b :+ _ = 1 :+ 2 :+ [3]
  print (a + b)
  print (breadthFirst (1 :<| Seq.Empty))
  print (applyEnds (Seq.fromList [(+ 1), id, (* 5)]))
  x :<| rest <- return (Seq.fromList "abc")
  print (x, toList rest)
