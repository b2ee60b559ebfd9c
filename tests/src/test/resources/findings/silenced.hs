-- checks: dead-code unused-binding match-failure
module Main (main) where

sameLine = 'a' -- hmflow: ignore dead-code
notTheNextLine = 'b' -- finding: dead-code

-- hmflow: ignore dead-code (kept for the debugger)
lineAbove = 'c'

-- hmflow: ignore dead-code
aboveTheSignature :: Char
aboveTheSignature = 'd'

-- hmflow: ignore dead-code, unused-binding
twoRules unread = 'e'

-- hmflow: ignore dead-code
oneOfTwo unread = 'f' -- finding: unused-binding

inString = "-- hmflow: ignore dead-code" -- finding: dead-code

main :: IO ()
main = getLine >>= print . head -- hmflow: ignore match-failure
