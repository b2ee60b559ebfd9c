-- checks: match-failure
-- A pattern in a do block or a comprehension has somewhere to go; these have not.
module Main (main) where

import System.Environment (getArgs)

safe, unsafe :: Maybe Int -> Int
safe ~(Just n) = n
unsafe ~(Just n) = n -- finding: match-failure "`Nothing`"

main :: IO ()
main = do
  arguments <- getArgs
  let name : _ = arguments -- finding: match-failure "`[]`"
      greeting : _ = "hello" : arguments
  [only] <- getArgs
  print (name, greeting, only, [c | c : _ <- arguments])
  print ((\(Left n) -> n) (Right 'x' :: Either Int Char)) -- finding: match-failure "`Right _`"
  print (safe (Just 1), unsafe Nothing)
