module Names (absent, Loose (Loose, Square), module Nowhere, fine) where -- error: unbound-name bad-export bad-export

import Data.List (sortBy, sortOff) -- error: bad-import
import qualified Data.Char as Char

data Shape = Circle Int | Circle -- error: duplicate
data Shape = Other -- error: duplicate

fine = sortOff Other
misspelt = lenght "a" -- error: unbound-name
constructor = Jsut 1 -- error: unbound-name
unqualified = ord 'a' -- error: unbound-name
qualifier = Map.empty -- error: unbound-name
usesBroken = show (misspelt + 1)

typed :: Strng -> Int -- error: unbound-name
typed s = length s

filter = id
ambiguous = filter -- error: ambiguous-name

twice = 'a'
between = 'b'
twice = 'c' -- error: duplicate

repeated x x = x -- error: duplicate
lonely :: Int -- error: missing-binding
infixl 5 <<>> -- error: missing-binding
local = let { a = 1; b = 2; a = 3 } in a -- error: duplicate
data Loose = Loose a -- error: unbound-name
