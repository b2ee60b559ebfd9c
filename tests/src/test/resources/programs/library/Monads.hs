-- | The standard functors, monoids, monads and arrows.
module Main (main) where

import Control.Applicative
import Control.Arrow
import Control.Monad
import Control.Monad.Fix
import Data.Bifoldable
import Data.Bifunctor (bimap)
import Data.Bitraversable
import Data.Foldable
import Data.Functor.Compose
import Data.Functor.Contravariant
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NonEmpty
import Data.Monoid
import Data.Semigroup (Arg (..), Max (..), Min (..), sconcat, stimes)
import Data.Traversable

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Show)

instance Functor Tree where
  fmap = fmapDefault

instance Foldable Tree where
  foldMap = foldMapDefault

instance Traversable Tree where
  traverse _ Leaf = pure Leaf
  traverse visit (Node left a right) =
    liftA3 Node (traverse visit left) (visit a) (traverse visit right)

tree :: Tree Int
tree = Node (Node Leaf 1 Leaf) 5 (Node Leaf 3 Leaf)

main :: IO ()
main = do
  print (toList tree, sum tree, product tree, maximum tree, length tree, null tree, elem 3 tree)
  print (foldl (-) 0 tree, foldr' (-) 0 tree, foldl1 (-) tree, foldr1 (-) tree, fmap (* 2) tree)
  foldrM (\a total -> print a >> return (a + total)) 0 tree >>= print
  print (filterM (const [True, False]) "ab", replicateM 2 "ab", sequence [Just 1, Nothing])
  print (zipWithM (\a b -> [a, b]) "ab" "cd", foldM (\a b -> [a + b, a * b]) 1 [2, 3],
    join ["a", "b"])
  print (msum [Nothing, Just 1], mfilter even (Just 1), (Just >=> Just . succ) 1, guard False
    :: [()])
  print (liftM2 (+) [1, 2] [10], [succ, pred] <*> [1], optional "a", ((+) <*> (* 2)) 3, ("a", 1)
    >> ("b", 2))
  print (traverse (\n -> if n < 5 then Right n else Left n) tree, liftA2 (+) (ZipList [1, 2])
    (pure 1))
  print (foldMap (\n -> (Sum n, Product n, Any (n > 4), All (n > 4), Dual [n])) tree)
  print (foldMap (\n -> (First (Just n), Last (Just n), Max n, Min n)) tree,
    appEndo (stimes 3 (Endo (* 2))) 1)
  print (sconcat ("a" :| ["b"]), stimes 2 "ab", Just "a" <> Nothing, mconcat [EQ, GT, LT],
    max (Arg 1 'a') (Arg 1 'b'))
  print (Identity 1, Const 'a' :: Const Char (), fmap succ (Compose [Just 1]),
    Alt (Just 1) <> mempty)
  print (NonEmpty.group "aab", NonEmpty.reverse (1 :| [2, 3]), (1 :| [2]) >>= \n -> n :| [n],
    NonEmpty.nonEmpty "")
  print (bimap succ pred (1, 1), biList (1, 2), bisum (Left 3), bitraverse Just Just ('a', 'b'))
  print ((succ &&& pred >>> first show) 1, (succ +++ pred) (Right 1 :: Either Int Int),
    (length ||| id) (Left "ab"))
  print (runKleisli (Kleisli (\n -> [n, -n]) >>> arr succ) 2,
    getPredicate (contramap length (Predicate even)) "ab")
  print (fmap (take 3) (mfix (\ones -> Just (1 : ones))), map (take 2)
    (mfix (\rest -> ['a' : rest, "b"])))
  mfix (\ones -> return (1 : ones)) >>= print . take 2
