-- | Trees in which a node has any number of children.
module Data.Tree
  ( Tree (..), Forest, unfoldTree, unfoldForest, unfoldTreeM, unfoldForestM, unfoldTreeM_BF
  , unfoldForestM_BF, foldTree, flatten, levels, drawTree, drawForest
  ) where

import Control.Applicative (liftA2)
import Control.DeepSeq (NFData (..))

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Read, Show)

type Forest a = [Tree a]

instance Functor Tree where
  fmap f (Node x children) = Node (f x) [fmap f child | child <- children]

instance Applicative Tree where
  pure x = Node x []
  functions <*> arguments = functions >>= \f -> fmap f arguments

instance Monad Tree where
  Node x children >>= next = case next x of
    Node y grafted -> Node y (grafted ++ [child >>= next | child <- children])

instance Foldable Tree where
  foldr f end (Node x children) = f x (foldr (\child rest -> foldr f rest child) end children)

instance Traversable Tree where
  traverse f (Node x children) = liftA2 Node (f x) (traverse (traverse f) children)

instance NFData a => NFData (Tree a) where
  rnf tree = rnf (flatten tree)

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree grow seed = Node x (unfoldForest grow seeds)
  where
    (x, seeds) = grow seed

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest grow seeds = [unfoldTree grow seed | seed <- seeds]

unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM grow seed = grow seed >>= \(x, seeds) -> fmap (Node x) (unfoldForestM grow seeds)

unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM grow seeds = mapM (unfoldTreeM grow) seeds

unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM_BF grow seed = grow seed >>= \(x, seeds) -> fmap (Node x) (unfoldForestM_BF grow seeds)

-- | Grows a whole level, then all the levels below it, and hands each node its own children.
unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM_BF _ [] = return []
unfoldForestM_BF grow seeds = do
  level <- mapM grow seeds
  fmap (adopt level) (unfoldForestM_BF grow (concatMap snd level))
  where
    adopt [] _ = []
    adopt ((x, own) : siblings) below = case splitAt (length own) below of
      (children, others) -> Node x children : adopt siblings others

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node x children) = f x [foldTree f child | child <- children]

flatten :: Tree a -> [a]
flatten tree = foldr (:) [] tree

levels :: Tree a -> [[a]]
levels tree = descend [tree]
  where
    descend [] = []
    descend forest = map rootLabel forest : descend (concatMap subForest forest)

drawTree :: Tree String -> String
drawTree tree = unlines (picture tree)

drawForest :: [Tree String] -> String
drawForest forest = unlines (map drawTree forest)

picture :: Tree String -> [String]
picture (Node label children) = lines label ++ branches children
  where
    branches [] = []
    branches [child] = hanging "`- " "   " child
    branches (child : siblings) = hanging "+- " "|  " child ++ branches siblings
    hanging hook margin child = "|" : zipWith (++) (hook : repeat margin) (picture child)
