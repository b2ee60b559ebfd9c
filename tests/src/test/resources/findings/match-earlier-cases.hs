-- checks: match-failure
-- What an earlier equation, case or test has taken cannot arrive at a later match.
module Main (main) where

import Data.Maybe (fromJust, isJust)
import System.Environment (getArgs, lookupEnv)

afterEquation :: [String] -> String
afterEquation [] = ""
afterEquation items = head items

afterCase :: [String] -> String
afterCase items = case items of
  [] -> ""
  _ -> last items

afterGuardedEquation :: Bool -> [String] -> String
afterGuardedEquation flag [] | flag = ""
afterGuardedEquation _ items = head items -- finding: match-failure "`[]` can arrive at `head`"

afterOtherColumn :: Bool -> [String] -> String
afterOtherColumn True [] = ""
afterOtherColumn _ items = head items -- finding: match-failure

afterTest :: [String] -> Maybe String -> String
afterTest items setting
  | not (null items) = head items
  | isJust setting = fromJust setting
  | otherwise = fromJust setting -- finding: match-failure "`Nothing`"

passedOn :: [String] -> String
passedOn [] = ""
passedOn items = firstOf items
  where firstOf (item : _) = item

main :: IO ()
main = do
  items <- getArgs
  setting <- lookupEnv "SETTING"
  mapM_ (putStrLn . ($ items))
    [ afterEquation, afterCase, afterGuardedEquation (null items), afterOtherColumn (null items)
    , (`afterTest` setting), passedOn ]
