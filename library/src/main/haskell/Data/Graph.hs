{-# LANGUAGE DeriveTraversable #-}

-- | Directed graphs as adjacency arrays, and the algorithms that depth-first search gives.
module Data.Graph
  ( Graph, Bounds, Edge, Vertex, Table, Tree (Node), Forest, SCC (..)
  , graphFromEdges, graphFromEdges', buildG, vertices, edges, outdegree, indegree, transposeG
  , dfs, dff, topSort, reverseTopSort, components, scc, bcc, reachable, path
  , stronglyConnComp, stronglyConnCompR, flattenSCC, flattenSCCs
  ) where

import Control.DeepSeq (NFData (..))
import Data.Array
import Data.List (sortOn)
import qualified Data.Map.Lazy as Map
import Data.Maybe (mapMaybe)
import qualified Data.Set as Set
import Data.Tree

type Vertex = Int

type Edge = (Vertex, Vertex)

type Bounds = (Vertex, Vertex)

type Table a = Array Vertex a

type Graph = Array Vertex [Vertex]

data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex]
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

instance NFData vertex => NFData (SCC vertex) where
  rnf component = rnf (flattenSCC component)

flattenSCC :: SCC vertex -> [vertex]
flattenSCC (AcyclicSCC vertex) = [vertex]
flattenSCC (CyclicSCC members) = members

flattenSCCs :: [SCC a] -> [a]
flattenSCCs found = concatMap flattenSCC found

buildG :: Bounds -> [Edge] -> Graph
buildG extent arcs = accumArray (\targets target -> target : targets) [] extent arcs

-- | Vertices are numbered in the order of their keys; edges to unknown keys are dropped.
graphFromEdges ::
  Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges nodes = (fmap successors table, (table !), vertexOf)
  where
    keyOf (_, key, _) = key
    table = listArray (0, length nodes - 1) (sortOn keyOf nodes)
    numbering = Map.fromAscList [(keyOf node, vertex) | (vertex, node) <- assocs table]
    vertexOf key = Map.lookup key numbering
    successors (_, _, targets) = mapMaybe vertexOf targets

graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
graphFromEdges' nodes = case graphFromEdges nodes of (graph, nodeAt, _) -> (graph, nodeAt)

vertices :: Graph -> [Vertex]
vertices graph = indices graph

edges :: Graph -> [Edge]
edges graph = [(source, target) | (source, targets) <- assocs graph, target <- targets]

reversedEdges :: Graph -> [Edge]
reversedEdges graph = [(target, source) | (source, target) <- edges graph]

outdegree, indegree :: Graph -> Array Vertex Int
outdegree graph = fmap length graph
indegree graph = outdegree (transposeG graph)

transposeG, bothWays :: Graph -> Graph
transposeG graph = buildG (bounds graph) (reversedEdges graph)
bothWays graph = buildG (bounds graph) (edges graph ++ reversedEdges graph)

dfs :: Graph -> [Vertex] -> Forest Vertex
dfs graph roots = snd (explore Set.empty roots)
  where
    explore seen [] = (seen, [])
    explore seen (vertex : others)
      | Set.member vertex seen = explore seen others
      | otherwise = case explore (Set.insert vertex seen) (graph ! vertex) of
          (seenBelow, children) -> case explore seenBelow others of
            (seenAfter, siblings) -> (seenAfter, Node vertex children : siblings)

dff, components, scc :: Graph -> Forest Vertex
dff graph = dfs graph (vertices graph)
components graph = dff (bothWays graph)
scc graph = dfs graph (topSort (transposeG graph))

-- | The vertices, the last one that the search leaves first.
topSort :: Graph -> [Vertex]
topSort graph = foldl leave [] (dff graph)
  where
    leave finished (Node vertex children) = vertex : foldl leave finished children

reverseTopSort :: Graph -> [Vertex]
reverseTopSort graph = reverse (topSort graph)

reachable :: Graph -> Vertex -> [Vertex]
reachable graph source = concatMap flatten (dfs graph [source])

path :: Graph -> Vertex -> Vertex -> Bool
path graph source target = target `elem` reachable graph source

-- | The graph must hold each edge in both directions. A subtree whose edges reach nothing visited
-- before its parent closes a block at that parent.
bcc :: Graph -> Forest [Vertex]
bcc graph = [block root (climb child) | Node root children <- forest, child <- children]
  where
    forest = dff graph
    order = array (bounds graph) (zip (concatMap flatten forest) [0 :: Int ..])
    block parent (_, members, blocks) = Node (parent : members) blocks
    climb (Node vertex children) = (earliest, vertex : concat open, concatMap blocksOf below)
      where
        below = map climb children
        earliest =
          minimum (map (order !) (vertex : graph ! vertex) ++ [low | (low, _, _) <- below])
        escapes low = low < order ! vertex
        open = [members | (low, members, _) <- below, escapes low]
        blocksOf subtree@(low, _, blocks) = if escapes low then blocks else [block vertex subtree]

stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnComp nodes = map (fmap (\(node, _, _) -> node)) (stronglyConnCompR nodes)

stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
stronglyConnCompR nodes = map classify (scc graph)
  where
    (graph, nodeAt) = graphFromEdges' nodes
    classify (Node vertex []) | vertex `notElem` graph ! vertex = AcyclicSCC (nodeAt vertex)
    classify tree = CyclicSCC (map nodeAt (flatten tree))
