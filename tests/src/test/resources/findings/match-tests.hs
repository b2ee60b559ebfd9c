-- checks: match-failure
-- A Boolean test guards what is evaluated only after it.
module Main (main) where

import Control.Monad (unless, when)
import Data.Maybe (fromJust)
import System.Environment (getArgs, lookupEnv)

inWhere :: [String] -> String
inWhere items
  | null items = ""
  | otherwise = first ++ joined
  where
    first = head items
    joined = concat rest
    _ : rest = items

usedOnBothSides :: [String] -> String
usedOnBothSides items
  | null items = first
  | otherwise = first
  where first = head items -- finding: match-failure

main :: IO ()
main = do
  items <- getArgs
  setting <- lookupEnv "SETTING"
  putStrLn (inWhere items ++ usedOnBothSides items)
  print (items == [] || head items == "-")
  print ([] /= items && head items == "-")
  print (null items && head items == "-") -- finding: match-failure
  print (head items == "-" || null items) -- finding: match-failure
  unless (null items) $ putStrLn (head items)
  when (setting /= Nothing) (putStrLn (fromJust setting))
  when (null items) $ putStrLn (head items) -- finding: match-failure
  when (length items == 2) $ putStrLn (head items)
  when (0 < length items) $ putStrLn (head items)
  when (length items < 2) $ putStrLn (head items) -- finding: match-failure
  when (length items >= 0) $ putStrLn (head items) -- finding: match-failure
