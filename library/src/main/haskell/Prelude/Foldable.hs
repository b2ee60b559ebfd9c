{-# LANGUAGE NoImplicitPrelude #-}

-- | Containers whose elements can be visited in order.
module Prelude.Foldable
  ( Foldable (..), Elements (..), foldrElements, foldlElements, concat, concatMap, and, or, any,
    all, notElem, mapM_, sequence_
  ) where

import Prelude.Basic
import Prelude.Classes
import Prelude.List ((++))
import qualified Prelude.List as List
import Prelude.Monad
import Prelude.Monoid
import Prelude.Num
import Prelude.Types

infix 4 `elem`, `notElem`

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  -- Not exported. It is 'toList' for functions that GHC writes with foldl', so that they use the
  -- same method of a user's instance, while a list that cannot be empty is still seen to be so.
  toListByFoldl :: t a -> [a]
  toListByFoldl t = List.reverse (foldl' (\seen a -> a : seen) [] t)
  fold t = foldMap (\m -> m) t
  foldMap f t = foldr (\a rest -> mappend (f a) rest) mempty t
  foldMap' f t = foldl' (\total a -> total <> f a) mempty t
  foldr f end t = foldrElements f end (foldMap One t)
  foldr' f end t = List.foldl' (\total a -> f a total) end (foldl (\seen a -> a : seen) [] t)
  foldl f start t = foldlElements f start (foldMap One t)
  foldl' f start t = List.foldl' f start (foldr (:) [] t)
  foldr1 f t = case foldr (:) [] t of
    a : as -> List.foldrFrom f a as
    [] -> error "foldr1: empty structure"
  foldl1 f t = case foldl (\total a -> Just (maybe a (\earlier -> f earlier a) total)) Nothing t of
    Just total -> total
    Nothing -> error "foldl1: empty structure"
  toList t = foldr (:) [] t
  null t = foldr (\_ _ -> False) True t
  length t = foldl' (\count _ -> count + 1) 0 t
  elem wanted t = any (\a -> wanted == a) t
  maximum t = extreme "maximum" (\a b -> if a >= b then a else b) (foldMap' One t)
  minimum t = extreme "minimum" (\a b -> if a <= b then a else b) (foldMap' One t)
  sum t = List.foldl' (+) 0 (foldrElements (:) [] (foldMap' One t))
  product t = List.foldl' (*) 1 (foldrElements (:) [] (foldMap' One t))

-- | The shape of a 'foldMap', as data. Folding it, rather than composing functions, keeps
-- functions out of the flows of the defaults.
data Elements a = None | One a | Both (Elements a) (Elements a)

instance Semigroup (Elements a) where
  left <> right = Both left right

instance Monoid (Elements a) where
  mempty = None

foldrElements :: (a -> b -> b) -> b -> Elements a -> b
foldrElements _ end None = end
foldrElements f end (One a) = f a end
foldrElements f end (Both left right) = foldrElements f (foldrElements f end right) left

foldlElements :: (b -> a -> b) -> b -> Elements a -> b
foldlElements _ start None = start
foldlElements f start (One a) = f start a
foldlElements f start (Both left right) = foldlElements f (foldlElements f start left) right

extreme :: String -> (a -> a -> a) -> Elements a -> a
extreme name pick elements = case foldrElements (:) [] elements of
  a : as -> List.foldl' pick a as
  [] -> error (name ++ ": empty structure")

instance Foldable [] where
  toListByFoldl xs = xs
  foldMap _ [] = mempty
  foldMap f (x : xs) = mappend (f x) (foldMap f xs)
  foldr f end xs = List.foldr f end xs
  foldl f start xs = List.foldl f start xs
  foldl' f start xs = List.foldl' f start xs
  foldr1 f xs = List.foldr1 f xs
  foldl1 f xs = List.foldl1 f xs
  toList xs = xs
  null xs = List.null xs
  length xs = List.length xs
  elem wanted xs = List.elem wanted xs
  maximum (x : xs) = List.foldl' max x xs
  maximum [] = outsideDomain (List.emptyListMessage "maximum")
  minimum (x : xs) = List.foldl' min x xs
  minimum [] = outsideDomain (List.emptyListMessage "minimum")
  sum xs = List.foldl' (+) 0 xs
  product xs = List.foldl' (*) 1 xs

instance Foldable NonEmpty where
  toListByFoldl (x :| xs) = x : xs
  foldMap f ~(x :| xs) = mappend (f x) (foldMap f xs)
  foldr f end ~(x :| xs) = f x (List.foldr f end xs)
  foldl f start (x :| xs) = List.foldl f (f start x) xs
  foldr1 f (x :| xs) = List.foldrFrom f x xs
  foldl1 f (x :| xs) = List.foldl f x xs
  toList items = nonEmptyToList items

instance Foldable Maybe where
  foldMap f m = maybe mempty f m
  foldr f end m = maybe end (\a -> f a end) m
  foldl f start m = maybe start (f start) m

instance Foldable (Either e) where
  foldMap f m = either (\_ -> mempty) f m
  foldr f end m = either (\_ -> end) (\a -> f a end) m

instance Foldable ((,) w) where
  foldMap f (_, a) = f a
  foldr f end (_, a) = f a end

-- | Whether something was found.
newtype Found = Found Bool

instance Semigroup Found where
  a <> b = mappend a b

instance Monoid Found where
  mempty = Found False
  mappend (Found a) later = if a then Found True else later

any :: Foldable t => (a -> Bool) -> t a -> Bool
any test t = case foldMap (\a -> Found (test a)) t of Found found -> found

all :: Foldable t => (a -> Bool) -> t a -> Bool
all test t = case foldMap (\a -> Found (not (test a))) t of Found found -> not found

or :: Foldable t => t Bool -> Bool
or t = any (\b -> b) t

and :: Foldable t => t Bool -> Bool
and t = all (\b -> b) t

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem wanted t = not (elem wanted t)

concat :: Foldable t => t [a] -> [a]
concat t = foldr (++) [] t

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f t = foldr (\a rest -> f a ++ rest) [] t

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ action t = foldr (\a rest -> action a >> rest) (return ()) t

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ t = foldr (\action rest -> action >> rest) (return ()) t
