-- | Which methods of a user's instances the library calls. That decides what is reachable.
module Main (main) where

import Control.Applicative
import Control.Exception (evaluate)
import Control.Monad
import Data.Foldable
import Data.IORef
import Data.List
import Data.Traversable
import System.IO.Unsafe

calls :: IORef [String]
calls = unsafePerformIO (newIORef [])
{-# NOINLINE calls #-}

note :: String -> a -> a
note method a = unsafePerformIO (modifyIORef calls (method :)) `seq` a

observe :: Show a => String -> a -> IO ()
observe name a = do
  writeIORef calls []
  _ <- evaluate (length (show a))
  seen <- readIORef calls
  putStrLn (unwords (name : "calls" : sort (nub seen)))

newtype Key = Key Int deriving (Show)

instance Eq Key where
  Key a == Key b = note "==" (a == b)
  Key a /= Key b = note "/=" (a /= b)

instance Ord Key where
  compare (Key a) (Key b) = note "compare" (compare a b)
  Key a < Key b = note "<" (a < b)
  Key a <= Key b = note "<=" (a <= b)
  Key a > Key b = note ">" (a > b)
  Key a >= Key b = note ">=" (a >= b)
  max (Key a) (Key b) = note "max" (Key (max a b))
  min (Key a) (Key b) = note "min" (Key (min a b))

instance Semigroup Key where
  Key a <> Key b = note "<>" (Key (a + b))

instance Monoid Key where
  mempty = Key 0
  mappend (Key a) (Key b) = note "mappend" (Key (a + b))
  mconcat keys = note "mconcat" (Key (sum [a | Key a <- keys]))

newtype Bag a = Bag [a] deriving (Show)

instance Foldable Bag where
  foldMap f (Bag items) = note "foldMap" (foldMap f items)
  foldr f end (Bag items) = note "foldr" (foldr f end items)
  foldl f start (Bag items) = note "foldl" (foldl f start items)
  foldl' f start (Bag items) = note "foldl'" (foldl' f start items)

newtype Box a = Box (Maybe a) deriving (Show)

instance Functor Box where
  fmap f (Box m) = note "fmap" (Box (fmap f m))
  a <$ Box m = note "<$" (Box (a <$ m))

instance Applicative Box where
  pure a = note "pure" (Box (Just a))
  Box m <*> Box n = note "<*>" (Box (m <*> n))
  liftA2 f (Box m) (Box n) = note "liftA2" (Box (liftA2 f m n))
  Box m *> Box n = note "*>" (Box (m *> n))

instance Monad Box where
  Box m >>= next = note ">>=" (Box (m >>= \a -> case next a of Box n -> n))
  Box m >> Box n = note ">>" (Box (m >> n))
  return a = note "return" (Box (Just a))

main :: IO ()
main = do
  let keys = map Key [2, 1, 3]
      bag = Bag keys
      box a = Box (Just a)
  observe "sort" (sort keys) >> observe "maximum" (maximum keys) >> observe "nub" (nub keys)
  observe "notElem" (notElem (Key 3) keys) >> observe "list /=" (keys /= keys)
  observe "list <" (keys < keys) >> observe "pair <=" ((Key 1, Key 2) <= (Key 1, Key 3))
  observe "Maybe >" (Just (Key 1) > Just (Key 2)) >> observe "isSuffixOf" (isSuffixOf keys keys)
  observe "fold list" (fold keys) >> observe "foldMap list" (foldMap id keys)
  observe "toList" (toList bag) >> observe "length" (length bag) >> observe "null" (null bag)
  observe "sum" (sum (Bag [1, 2])) >> observe "maximum Bag" (maximum bag)
  observe "minimum Bag" (minimum bag) >> observe "elem" (elem (Key 3) bag)
  observe "all" (all (const True) bag) >> observe "find" (find (const False) bag)
  observe "concatMap" (concatMap show bag) >> observe "maximumBy" (maximumBy (\_ _ -> EQ) bag)
  observe "foldr'" (foldr' (:) [] bag) >> observe "foldr1" (foldr1 const bag)
  observe "foldl1" (foldl1 const bag) >> observe "foldrM" (foldrM (\a _ -> box a) (Key 0) bag)
  observe "mapM" (mapM box keys) >> observe "mapM_" (mapM_ box bag)
  observe "for_" (for_ bag box) >> observe "forM" (forM (Just 1) box)
  observe "foldM" (foldM (\a _ -> box a) 0 bag) >> observe "replicateM" (replicateM 2 (box 1))
  observe "zipWithM_" (zipWithM_ (\a _ -> box a) keys keys) >> observe "void" (void (box 1))
  observe "liftM2" (liftM2 (+) (box 1) (box 2)) >> observe "when" (when False (box ()))
  observe "<*" (box 1 <* box 2) >> observe "filterM" (filterM (box . even) [1, 2])
