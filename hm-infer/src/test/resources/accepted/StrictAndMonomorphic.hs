{-# LANGUAGE MonoLocalBinds, Strict #-}
module StrictAndMonomorphic where

closed x = let same y = y in (same x, same 'a') -- :: a -> (a, Char)
open x = let pair y = (x, y) in (pair 'a', pair) -- :: a -> ((a, Char), Char -> (a, Char))
strict ~lazy (a, b) = let (c, d) = (a, b); ~e = lazy; none = [] in (c, e, 'a' : none) -- :: a -> (b, c) -> (b, a, [Char])
