-- | The weight-balanced tree under every container. Nothing here orders keys, so sequences use
-- it too, with @()@ for a key.
module Data.Map.Internal.Tree
  ( Map (..), size, branch, rebalance, join, append, joinMaybe, isBalanced
  , minViewWithKey, maxViewWithKey, fromDistinctAscList, mergeRuns
  ) where

-- | A branch records how many entries it holds. Neither child outweighs the other threefold.
data Map k a = Leaf | Branch !Int !k a !(Map k a) !(Map k a)

size :: Map k a -> Int
size Leaf = 0
size (Branch count _ _ _ _) = count

weight :: Map k a -> Int
weight tree = size tree + 1

outweighs :: Map k a -> Map k a -> Bool
outweighs heavy light = weight heavy > 3 * weight light

isBalanced :: Map k a -> Bool
isBalanced Leaf = True
isBalanced (Branch count _ _ left right) =
  count == size left + size right + 1
    && not (left `outweighs` right || right `outweighs` left)
    && isBalanced left
    && isBalanced right

-- | A branch over children that are in balance with each other.
branch :: k -> a -> Map k a -> Map k a -> Map k a
branch key x left right = Branch (size left + size right + 1) key x left right

-- | A branch over children that one rotation brings into balance.
rebalance :: k -> a -> Map k a -> Map k a -> Map k a
rebalance key x left right
  | right `outweighs` left = rotateLeft key x left right
  | left `outweighs` right = rotateRight key x left right
  | otherwise = branch key x left right

rotateLeft :: k -> a -> Map k a -> Map k a -> Map k a
rotateLeft key x left Leaf = branch key x left Leaf
rotateLeft key x left (Branch _ heavyKey y inner outer) = case inner of
  Branch _ innerKey z near far
    | weight inner >= 2 * weight outer ->
        branch innerKey z (branch key x left near) (branch heavyKey y far outer)
  _ -> branch heavyKey y (branch key x left inner) outer

rotateRight :: k -> a -> Map k a -> Map k a -> Map k a
rotateRight key x Leaf right = branch key x Leaf right
rotateRight key x (Branch _ heavyKey y outer inner) right = case inner of
  Branch _ innerKey z far near
    | weight inner >= 2 * weight outer ->
        branch innerKey z (branch heavyKey y outer far) (branch key x near right)
  _ -> branch heavyKey y outer (branch key x inner right)

-- | Puts an entry between two trees of any sizes, in time logarithmic in their ratio.
join :: k -> a -> Map k a -> Map k a -> Map k a
join key x left right@(Branch _ top y inner outer)
  | right `outweighs` left = rebalance top y (join key x left inner) outer
join key x left@(Branch _ top y outer inner) right
  | left `outweighs` right = rebalance top y outer (join key x inner right)
join key x left right = branch key x left right

append :: Map k a -> Map k a -> Map k a
append left right = case minViewWithKey right of
  Nothing -> left
  Just ((key, x), rest) -> join key x left rest

joinMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
joinMaybe _ Nothing left right = append left right
joinMaybe key (Just x) left right = join key x left right

minViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey Leaf = Nothing
minViewWithKey (Branch _ key x left right) = case minViewWithKey left of
  Nothing -> Just ((key, x), right)
  Just (least, rest) -> Just (least, rebalance key x rest right)

maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
maxViewWithKey Leaf = Nothing
maxViewWithKey (Branch _ key x left right) = case maxViewWithKey right of
  Nothing -> Just ((key, x), left)
  Just (greatest, rest) -> Just (greatest, rebalance key x left rest)

-- | The entries in the order given, in linear time.
fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList entries = fst (buildPrefix (length entries) entries)

buildPrefix :: Int -> [(k, a)] -> (Map k a, [(k, a)])
buildPrefix 0 entries = (Leaf, entries)
buildPrefix count entries = case buildPrefix half entries of
  (left, []) -> (left, [])
  (left, (key, x) : later) -> case buildPrefix (count - half - 1) later of
    (right, unused) -> (branch key x left right, unused)
  where
    half = count `quot` 2

-- | Combines neighbouring entries with equal keys; the function gets the later value first.
mergeRuns :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
mergeRuns f ((key, old) : (nextKey, new) : rest)
  | key == nextKey = mergeRuns f ((nextKey, f nextKey new old) : rest)
mergeRuns f (entry : rest) = entry : mergeRuns f rest
mergeRuns _ [] = []
