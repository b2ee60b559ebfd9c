-- checks: unused-binding
{-# LANGUAGE BangPatterns, NamedFieldPuns, RecordWildCards, ViewPatterns #-}
module Main (main) where

data Point = Point { x :: Int, y :: Int }

parameter a b = a -- finding: unused-binding "`b`"
equations [] fallback = fallback
equations (n : rest) _ = n -- finding: unused-binding "`rest`"
alias whole@(n, _) = n -- finding: unused-binding "`whole`"
shadowed n = \n -> n -- finding: unused-binding "`n`"
viewed f (f -> n) = n

wildcard Point {..} = x
wildcardBinding point = y where Point {..} = point
builds x y = Point {..}
pun Point {x, y} = x -- finding: unused-binding "`y`"

(topLevel, alsoTopLevel) = ('a', 'b')

locals n = half + front
  where
    (half, parity) = divMod n 2 -- finding: unused-binding "`parity`"
    (front, back) = (back, 1)
    spin k = spin (k + 1) -- finding: unused-binding "`spin`"
    ping = pong -- finding: unused-binding "`ping`"
    pong = ping -- finding: unused-binding "`pong`"
    !forced = n + 1 -- finding: unused-binding "`forced`"
    _meant = n

main :: IO ()
main = do
  line <- getLine -- finding: unused-binding "`line`"
  print [c | c <- "ab", d <- "cd"] -- finding: unused-binding "`d`"
  print (map (`div` (1 + 1)) [4 :: Int], x (Point 1 2) {y = 3})
