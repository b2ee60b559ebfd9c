-- | Evaluates each argument, or some samples.
module Main (main) where

import Meaning
import Parser
import Syntax
import System.Environment (getArgs)

answer :: String -> String
answer input = case parse expression input of
  Nothing -> "cannot read " ++ show input
  Just expr -> render expr ++ " = " ++ show (evaluate expr)

main :: IO ()
main = do
  arguments <- getArgs
  mapM_ (putStrLn . answer) (if null arguments then samples else arguments)
  where
    samples = ["1 + 2 * 3", "(1 + 2) * 3 - 4", "1 +"]
