module Generalisation where

compose f g x = f (g x) -- :: (a -> b) -> (c -> a) -> c -> b
polymorphicLet = let same x = x in (same 'a', same True) -- :: (Char, Bool)
monomorphicParameter f = (f 'a', f 'b') -- :: (Char -> a) -> (a, a)
capturesOuter x = let pair y = (x, y) in (pair 'a', pair True) -- :: a -> ((a, Char), (a, Bool))
usedBeforeDefined = (later 'a', later True) -- :: (Char, Bool)
later x = x -- :: a -> a

isEven 0 = True -- :: (Eq a, Num a) => a -> Bool
isEven n = isOdd (n - 1)
isOdd 0 = False -- :: (Eq a, Num a) => a -> Bool
isOdd n = isEven (n - 1)

-- Each member of a group takes only the variables of its own type.
narrow c = fst (c == 'x', wide 1) -- :: Char -> Bool
wide n = if narrow 'c' then n + 1 else n -- :: Num a => a -> a

localGroup = let { f c = fst (c, g 1 []); g n xs = if f True then n + 1 else g n (tail xs) } in f True -- :: Bool

data Nested a = Flat a | Nest (Nested [a])

depth :: Nested a -> Int
depth (Flat _) = 0
depth (Nest n) = 1 + viaHelper n
viaHelper n = depth n -- :: Nested a -> Int

unconstrained = length [] -- :: Int
newtype Wrap f = Wrap (f Int)
higherKinded = const 'a' (Wrap undefined) -- :: Char
