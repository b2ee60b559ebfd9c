module Patterns where

literal 0 = 'a' -- :: (Eq a, Num a) => a -> Char
literal (-1) = 'b'
fractional 0.5 = () -- :: (Eq a, Fractional a) => a -> ()
text "a" 'b' = () -- :: [Char] -> Char -> ()
nested whole@(x : _) ~(a, _) [p, q] = (whole, x, a, p && q) -- :: [a] -> (b, c) -> [Bool] -> ([a], a, b, Bool)
guarded m | Just x <- m, let y = x, y = 'a' | otherwise = z where z = 'b' -- :: Maybe Bool -> Char

(first, second) = (id, const) -- :: a -> a
bothUses = (first 'a', first True, second 'a' ()) -- :: (Char, Bool, Char)

declared :: a -> [a]
(declared, count) = (\x -> [x], length (declared 'a'))

ones@(_ : rest) = 1 : ones -- :: [Integer]
_ = 'a'
() = ()
local xs = let (ys, zs) = span even xs; (a, b) = (b, ys) in (a, zs) -- :: Integral a => [a] -> ([a], [a])
