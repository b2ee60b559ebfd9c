-- Rose trees and graph algorithms.
module Main (main) where

import Data.Graph
import Data.Tree

divisors :: Int -> (Int, [Int])
divisors n = (n, [d | d <- [2 .. n - 1], n `mod` d == 0])

roads :: Graph
roads = buildG (0, 9) [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 5), (5, 3), (1, 6), (7, 8), (0, 6)]

main :: IO ()
main = do
  let tree = unfoldTree divisors 12
  putStr (drawForest [fmap show tree, Node "two\nlines" [Node "and\nmore" [], pure "last"]])
  print (unfoldTree divisors 4, flatten tree, levels tree, sum tree, foldTree (\_ below -> 1 + maximum (0 : below)) tree :: Int)
  print (flatten (unfoldTree divisors 6 >>= \n -> Node n [pure (-n)]))
  print (flatten ((+) <$> unfoldTree divisors 6 <*> unfoldTree divisors 4))
  unfoldTreeM_BF (\n -> putStr (show n ++ " ") >> return (divisors n)) 12 >>= print . (== tree)
  unfoldTreeM (\n -> putStr (show n ++ " ") >> return (divisors n)) 12 >>= print . (== tree)
  print (roads, edges (transposeG roads), indegree roads, outdegree roads)
  print (topSort roads, reverseTopSort roads, reachable roads 2, path roads 3 0)
  mapM_ (print . map flatten) [dff roads, scc roads, components roads, dfs roads [4, 1]]
  print (map levels (bcc (buildG (0, 9) (edges roads ++ edges (transposeG roads)))))
  let modules = [("main", 'm', "abz"), ("a", 'a', "b"), ("b", 'b', "ac"), ("c", 'c', "c"), ("d", 'd', "")]
      (graph, nodeAt, vertexOf) = graphFromEdges modules
  print (stronglyConnComp modules, flattenSCCs (stronglyConnCompR modules))
  print (graph, nodeAt 4, vertexOf 'c', vertexOf 'z')
