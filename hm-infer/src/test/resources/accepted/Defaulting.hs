module Main where

whole = 1 -- :: Integer
fraction = 1 / 2 -- :: Double
decidedByUse = 3 -- :: Int
user = take decidedByUse "abc" -- :: [Char]
restricted = show -- :: Bool -> [Char]
useOfRestricted = restricted True -- :: [Char]
unrestricted = reverse -- :: [a] -> [a]
inner x = x ^ 2 -- :: Num a => a -> a
exact = 0.125 :: Rational -- :: Ratio Integer
main = return () -- :: IO ()
