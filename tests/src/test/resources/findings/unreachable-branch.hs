-- checks: unreachable-branch
module Main (main) where

data Level = Low | High | Extreme

describe :: Maybe Level -> String
describe Nothing = "none" -- finding: unreachable-branch "`Nothing`"
describe (Just Low) = "low"
describe (Just level) = case level of
  Low -> "taken above" -- finding: unreachable-branch "`Low`"
  High -> "high"
  Extreme -> "extreme" -- finding: unreachable-branch "`Extreme`"

uncalled :: Level -> Int
uncalled Low = 0
uncalled _ = 1

-- The cases of an if, a comprehension and a do block are not the user's.
main :: IO ()
main = do
  Just level <- return (Just High)
  mapM_ (putStrLn . describe) [Just Low, Just level]
  print (take 2 [n | n <- repeat 'x'], if True then length [uncalled] else 0)
