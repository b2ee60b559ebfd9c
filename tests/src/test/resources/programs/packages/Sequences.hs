-- Sequences as queues, as arrays and as lists.
module Main (main) where

import Data.Foldable (toList)
import Data.Sequence (Seq, ViewL (..), ViewR (..), (<|), (><), (|>))
import qualified Data.Sequence as Seq

digits :: Seq Int
digits = Seq.fromList [3, 1, 4, 1, 5, 9, 2, 6]

survivor :: Seq Int -> Int
survivor circle = case Seq.viewl (Seq.drop 2 circle >< Seq.take 2 circle) of
  x :< rest -> if Seq.null rest then x else survivor rest
  EmptyL -> 0

main :: IO ()
main = do
  print (Just ((0 <| digits) |> 7), Seq.viewl digits, Seq.viewr digits, Seq.viewr (Seq.empty :: Seq ()) == EmptyR)
  print (Seq.index digits 4, digits Seq.!? 8, Seq.lookup (-1) digits, survivor (Seq.fromFunction 200 (+ 1)))
  print (Seq.update 0 8 digits, Seq.adjust' negate 7 digits, Seq.adjust negate 8 digits)
  print (Seq.insertAt 2 0 digits, Seq.insertAt 99 0 digits, Seq.deleteAt 1 digits, Seq.splitAt 3 digits)
  print (Seq.chunksOf 3 digits, Seq.inits (Seq.take 2 digits), Seq.tails (Seq.take 2 digits))
  print (Seq.spanl (< 5) digits, Seq.spanr even digits, Seq.breakr (> 9) digits, Seq.partition odd digits)
  print (Seq.sort digits, Seq.sortOn (`mod` 3) digits, Seq.reverse digits, Seq.intersperse 0 (Seq.take 3 digits))
  print (Seq.elemIndexL 1 digits, Seq.elemIndexR 1 digits, Seq.findIndicesR odd digits)
  print (Seq.scanl (+) 0 digits, Seq.scanr1 max digits, Seq.mapWithIndex (*) digits)
  print (Seq.foldlWithIndex (\t i x -> t + i * x) 0 digits, Seq.foldrWithIndex (\i x t -> (i + x) : t) [] digits)
  print (Seq.replicate 3 'r', Seq.cycleTaking 5 (Seq.fromList "ab"), Seq.iterateN 4 (* 2) (1 :: Int))
  print (Seq.length (Seq.replicate 1000000000 ()), Seq.replicateA 2 "ab")
  print (Seq.unfoldl (\n -> if n > 3 then Nothing else Just (n + 1, n)) (1 :: Int))
  print (Seq.zip3 digits (Seq.fromList "ab") digits, Seq.unzipWith (`divMod` 2) digits)
  print (toList (Seq.take 2 digits >>= \n -> Seq.replicate n n), (,) <$> Seq.fromList "ab" <*> Seq.take 2 digits)
  traverse (\x -> print x >> return (x + 1)) (Seq.take 2 digits) >>= print
