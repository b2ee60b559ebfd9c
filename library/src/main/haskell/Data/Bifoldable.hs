-- | Containers with elements of two types.
module Data.Bifoldable
  ( Bifoldable (..), bifoldr', bifoldr1, bifoldrM, bifoldl', bifoldl1, bifoldlM, bitraverse_,
    bifor_, bimapM_, biforM_, bimsum, bisequenceA_, bisequence_, biasum, biList, binull, bilength,
    bielem, bimaximum, biminimum, bisum, biproduct, biconcat, biconcatMap, biand, bior, biany,
    biall, bimaximumBy, biminimumBy, binotElem, bifind
  ) where

import Control.Applicative
import Data.Foldable
import Prelude.Foldable (Elements (..), foldlElements, foldrElements)

class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  bifold p = bifoldMap id id p
  bifoldMap f g p = bifoldr (\a rest -> mappend (f a) rest) (\b rest -> mappend (g b) rest) mempty p
  bifoldr f g end p = foldrElements (either f g) end (elements p)
  bifoldl f g start p = foldlElements (\total -> either (f total) (g total)) start (elements p)

instance Bifoldable (,) where
  bifoldMap f g ~(a, b) = mappend (f a) (g b)

instance Bifoldable ((,,) x) where
  bifoldMap f g ~(_, a, b) = mappend (f a) (g b)

instance Bifoldable Either where
  bifoldMap f g choice = either f g choice

instance Bifoldable Const where
  bifoldMap f _ (Const a) = f a

elements :: Bifoldable t => t a b -> Elements (Either a b)
elements t = bifoldMap (\a -> One (Left a)) (\b -> One (Right b)) t

-- | The elements by way of 'bifoldr', 'bifoldl' and 'bifoldMap', so that each function below uses
-- the method that it uses in GHC.
viaRight, viaLeft, viaMap :: Bifoldable t => t a b -> [Either a b]
viaRight t = bifoldr (\a rest -> Left a : rest) (\b rest -> Right b : rest) [] t
viaLeft t = reverse (bifoldl (\seen a -> Left a : seen) (\seen b -> Right b : seen) [] t)
viaMap t = foldrElements (:) [] (elements t)

merged :: [Either a a] -> [a]
merged choices = map (either id id) choices

biList :: Bifoldable t => t a a -> [a]
biList t = bifoldr (:) (:) [] t

bifoldr' :: Bifoldable t => (a -> c -> c) -> (b -> c -> c) -> c -> t a b -> c
bifoldr' f g end t = foldr' (either f g) end (viaLeft t)

bifoldl' :: Bifoldable t => (a -> b -> a) -> (a -> c -> a) -> a -> t b c -> a
bifoldl' f g start t = foldl' (\total -> either (f total) (g total)) start (viaRight t)

bifoldr1, bifoldl1 :: Bifoldable t => (a -> a -> a) -> t a a -> a
bifoldr1 f t = foldr1 f (biList t)
bifoldl1 f t = foldl1 f (merged (viaLeft t))

bifoldrM :: (Bifoldable t, Monad m) => (a -> c -> m c) -> (b -> c -> m c) -> c -> t a b -> m c
bifoldrM f g end t = foldrM (either f g) end (viaLeft t)

bifoldlM :: (Bifoldable t, Monad m) => (a -> b -> m a) -> (a -> c -> m a) -> a -> t b c -> m a
bifoldlM f g start t = foldlM (\total -> either (f total) (g total)) start (viaRight t)

bitraverse_, bimapM_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bitraverse_ f g t = bifoldr (\a rest -> f a *> rest) (\b rest -> g b *> rest) (pure ()) t
bimapM_ f g t = bitraverse_ f g t

bifor_, biforM_ :: (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ t f g = bitraverse_ f g t
biforM_ t f g = bitraverse_ f g t

bisequence_, bisequenceA_ :: (Bifoldable t, Applicative f) => t (f a) (f b) -> f ()
bisequence_ t = bitraverse_ id id t
bisequenceA_ t = bitraverse_ id id t

biasum, bimsum :: (Bifoldable t, Alternative f) => t (f a) (f a) -> f a
biasum t = asum (biList t)
bimsum t = asum (biList t)

binull :: Bifoldable t => t a b -> Bool
binull t = null (viaRight t)

bilength :: Bifoldable t => t a b -> Int
bilength t = length (viaRight t)

bielem, binotElem :: (Bifoldable t, Eq a) => a -> t a a -> Bool
bielem wanted t = biany (== wanted) (== wanted) t
binotElem wanted t = not (bielem wanted t)

bimaximum, biminimum :: (Bifoldable t, Ord a) => t a a -> a
bimaximum t = foldr1 (\a b -> if a >= b then a else b) (merged (viaMap t))
biminimum t = foldr1 (\a b -> if a <= b then a else b) (merged (viaMap t))

bimaximumBy, biminimumBy :: Bifoldable t => (a -> a -> Ordering) -> t a a -> a
bimaximumBy order t = maximumBy order (biList t)
biminimumBy order t = minimumBy order (biList t)

bisum, biproduct :: (Bifoldable t, Num a) => t a a -> a
bisum t = sum (merged (viaMap t))
biproduct t = product (merged (viaMap t))

biconcat :: Bifoldable t => t [a] [a] -> [a]
biconcat t = bifold t

biconcatMap :: Bifoldable t => (a -> [c]) -> (b -> [c]) -> t a b -> [c]
biconcatMap f g t = bifoldMap f g t

biand, bior :: Bifoldable t => t Bool Bool -> Bool
biand t = biall id id t
bior t = biany id id t

biany, biall :: Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biany f g t = any (either f g) (viaMap t)
biall f g t = all (either f g) (viaMap t)

bifind :: Bifoldable t => (a -> Bool) -> t a a -> Maybe a
bifind test t = find test (merged (viaMap t))
