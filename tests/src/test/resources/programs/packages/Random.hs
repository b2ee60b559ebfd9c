-- The numbers of the standard generator, for every kind of range.
module Main (main) where

import Data.Int (Int16, Int8)
import Data.List (unfoldr)
import Data.Word (Word32, Word64, Word8)
import System.Random

sample :: (Random a, Show a) => (a, a) -> IO ()
sample range = print (take 5 (randomRs range (mkStdGen 42)), take 3 (randoms (mkStdGen (-7))) `asTypeOf` [fst range])

main :: IO ()
main = do
  print (mkStdGen 1, Just (split (mkStdGen 1)))
  mapM_ sample [(1, 6), (100, -100), (3, 3), (minBound, maxBound :: Int)]
  mapM_ sample [(1, 100), (0, 2 ^ (64 :: Int)), (-5, 10 ^ (30 :: Int) :: Integer)]
  sample (-100, 100 :: Int8)
  sample (5, 500 :: Int16)
  sample (0, 200 :: Word8)
  sample (7, maxBound :: Word32)
  sample (1, 1000 :: Word64)
  sample ('a', 'z')
  sample (False, True)
  sample (-1, 3 :: Double)
  sample (0, 10 :: Float)
  sample ((1 :: Int, 'a', False), (9, 'f', True))
  print (take 5 (unfoldr (Just . uniformR (1, 6 :: Int)) (mkStdGen 137)), fst (uniform (mkStdGen 2)) :: Word8)
  setStdGen (mkStdGen 9)
  newStdGen >>= print
  randomRIO (1, 1000 :: Int) >>= print
  (randomIO :: IO Double) >>= print
