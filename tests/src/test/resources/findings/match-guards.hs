-- checks: match-failure
module Main (main) where

withOtherwise, partial, opposite, threeWay, mirrored, different, literals :: Int -> Int
withOtherwise n | n > 0 = 1 | otherwise = 0
partial n | n > 0 = 1 | n < 0 = 0 -- finding: match-failure "every guard or literal of this match"
opposite n | even n = 1 | not (even n) = 0
threeWay n | n < 0 = 1 | n == 0 = 2 | n > 0 = 3
mirrored n | n < 5 = 1 | 5 <= n = 2
different n | n < 5 = 1 | n >= 6 = 2 -- finding: match-failure
literals 0 = 1 -- finding: match-failure
literals 1 = 1

twoEquations, otherArgument :: Int -> [Int] -> Int
twoEquations n (_ : _) | even n = 1
twoEquations _ [] = 0
twoEquations m (_ : _) | odd m = 2
otherArgument n (_ : _) | even n = 1 -- finding: match-failure
otherArgument _ [] = 0
otherArgument _ (n : _) | odd n = 2

notANumber :: Double -> Int
notANumber x | x < 0 = 1 | x >= 0 = 2 -- finding: match-failure

patternGuards :: [(Int, Int)] -> Int
patternGuards table
  | Just n <- lookup 1 table = n
  | Nothing <- lookup 1 table = 0

twoConditions :: Bool -> Bool -> Int
twoConditions a b | a, b = 1 | not a = 0 -- finding: match-failure

onlyForJust, neverJust :: Maybe Int -> Int
onlyForJust (Just n) | n > 0 = n -- finding: match-failure "every guard or literal for `Just _`"
onlyForJust Nothing = 0
neverJust (Just n) | n > 0 = n
neverJust Nothing = 0

main :: IO ()
main = do
  n <- readLn
  print (map ($ n) [withOtherwise, partial, opposite, threeWay, mirrored, different, literals])
  print (notANumber (0 / 0), patternGuards [(n, n)], twoConditions (n > 0) (n > 1))
  print (twoEquations n [n], otherArgument n [n])
  print (onlyForJust (Just n), neverJust Nothing)
