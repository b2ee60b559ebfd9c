-- | Immutable and mutable arrays, and references.
module Main (main) where

import Control.Monad
import Control.Monad.ST
import qualified Control.Monad.ST.Lazy as Lazy
import Data.Array
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed (UArray)
import qualified Data.Array.Unboxed as Unboxed
import Data.IORef
import Data.STRef
import qualified Data.STRef.Lazy as Lazy

data Colour = Red | Green | Blue deriving (Eq, Ord, Ix, Show)

fibonacci :: Array Int Integer
fibonacci = listArray (0, 80) (0 : 1 : [fibonacci ! (n - 1) + fibonacci ! (n - 2) | n <- [2 .. 80]])

sieve :: Int -> UArray Int Bool
sieve limit = runSTUArray $ do
  prime <- newArray (2, limit) True
  forM_ [2 .. limit] $ \n -> forM_ [2 * n, 3 * n .. limit] $ \multiple ->
    writeArray prime multiple False
  return prime

naturals :: [Int]
naturals = Lazy.runST $ do
  counter <- Lazy.newSTRef 0
  sequence (repeat (Lazy.modifySTRef counter (+ 1) >> Lazy.readSTRef counter))

main :: IO ()
main = do
  let grid = array ((0, 'a'), (1, 'b')) [((i, c), replicate i c) | i <- [0, 1 :: Int], c <- "ab"]
  print (grid, bounds grid, grid // [((0, 'a'), "x")], fmap length grid, concat grid)
  print (fibonacci ! 80, accumArray (+) 0 (Red, Blue) [(Red, 1), (Blue, 2), (Red, 3)])
  print (ixmap (1, 2) (+ 9) fibonacci, accum (flip (:))
    (listArray (0, 0) [""]) [(0, 'a'), (0, 'b')])
  print (range ((0, 0, 0), (1, 0, 1)), index ((0, 0, 0), (2, 2, 2)) (1, 2, 0), rangeSize (5, 1))
  print (Just (listArray (1, 0) ""), read "array (0,1) [(0,'a'),(1,'b')]" == listArray (0, 1) "ab")
  print [n | (n, True) <- Unboxed.assocs (sieve 40)]
  print (Unboxed.amap succ (Unboxed.listArray (0, 2) [1, 2]) Unboxed.// [(0, 7)] :: UArray Int Int)
  print (Unboxed.accumArray (+) 0 ('a', 'b') [('a', 1.5), ('a', 1)] :: UArray Char Double)
  print (runST (newSTRef 1 >>= \total -> mapM_ (modifySTRef total . (*)) [1 .. 5]
    >> readSTRef total))
  print (take 3 naturals)
  cells <- newListArray (1, 3) "abc" :: IO (IOArray Int Char)
  before <- freeze cells
  writeArray cells 2 'x'
  getAssocs cells >>= \after -> print (before :: Array Int Char, after)
  [one, other] <- replicateM 2 (newIORef 0)
  atomicModifyIORef' one (\n -> (n + 1, n)) >>= print
  readIORef one >>= \n -> print (n, one == one, one == other)
