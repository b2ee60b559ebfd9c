module Mismatches where

argument = not 'c' -- error: type-mismatch
usesBroken = (argument + 1, argument "a")
infinite f = f f -- error: infinite-type
branches b = if b then 'a' else "b" -- error: type-mismatch
condition = if 'a' then 1 else 2 -- error: type-mismatch
elements = ['a', True] -- error: type-mismatch
monomorphic f = (f 'a', f True) -- error: type-mismatch
tooManyArguments = not True False -- error: wrong-arity
tooFewFields (Just) = 1 -- error: wrong-arity

tooManyParameters :: Int -> Int
tooManyParameters a b = a -- error: wrong-arity

tooGeneral :: a -> b
tooGeneral x = x -- error: type-mismatch

twoErrors :: IO ()
twoErrors = do
  putStrLn 'a' -- error: type-mismatch
  line <- getLine
  print (line && True) -- error: type-mismatch
  print not -- error: missing-instance

notScoped :: a -> a
notScoped x = y
  where
    y :: a
    y = x -- error: type-mismatch

nonAssociative = 1 == 2 == True -- error: fixity
negated = 1 + - 2 -- error: fixity
section = (1 + 2 *) -- error: fixity
