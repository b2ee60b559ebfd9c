-- checks: dead-code never-called match-failure unreachable-branch
-- Two programs share this module: it is unused only where neither uses it.
module Common where

data Mode = Fast | Safe | Slow

cost :: Mode -> Int
cost Fast = 1
cost Safe = 2
cost Slow = 3 -- finding: unreachable-branch

fastOnly :: Mode -> Int
fastOnly Fast = 1 -- finding: match-failure

steps :: [Int -> Int]
steps = [\n -> n * 2]

forNeither :: Int
forNeither = 0 -- finding: dead-code
