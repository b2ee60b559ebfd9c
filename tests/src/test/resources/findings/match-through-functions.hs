-- checks: match-failure
-- A constructor that a function's earlier case takes does not come out of it.
module Main (main) where

data Token = Number | Plus | Comment | Group Token

clean :: Token -> Token
clean Comment = Plus
clean (Group inner) = clean inner
clean token = token

cleanAll :: [Token] -> [Token]
cleanAll = map clean

careless :: Token -> Token
careless (Group inner) = inner
careless Comment = Plus
careless token = token

afterClean, afterCareless :: Token -> Int
afterClean Number = 1
afterClean Plus = 2
afterCareless Number = 1 -- finding: match-failure "`Comment`"
afterCareless Plus = 2

main :: IO ()
main = do
  let tokens = [Number, Comment, Group Comment]
  print (map afterClean (cleanAll tokens), map (afterCareless . careless) tokens)
  print (case orZero Nothing of Just n -> n)
  where
    orZero Nothing = Just (0 :: Int)
    orZero known = known
