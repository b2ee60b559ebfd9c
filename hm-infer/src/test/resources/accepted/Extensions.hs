{-# LANGUAGE BangPatterns, EmptyCase, LambdaCase, MagicHash, MultiWayIf, NoMonomorphismRestriction, OverloadedStrings, TupleSections, ViewPatterns #-}
module Extensions where

import GHC.Exts

data Void

absurd = \case {} :: Void -> a -- :: Void -> a
byCases = \case { Nothing -> 'a'; Just c -> c } -- :: Maybe Char -> Char
multiWay x = if | x -> 'a' | otherwise -> 'b' -- :: Bool -> Char
section = (,'a',) -- :: a -> b -> (a, Char, b)
viewed f (f -> Just x) = x -- :: (a -> Maybe b) -> a -> b
strict !x = let !y = x; !(a, b) = (y, y) in a -- :: a -> a
unrestricted = (+) -- :: Num a => a -> a -> a
(low, high) = (1, 'a') -- :: Num a => a
text = "a" -- :: IsString a => a
matchText "a" = () -- :: (Eq a, IsString a) => a -> ()
listOfText = length ("a" ++ "b") -- :: Int
unboxed (I# n) = I# (n +# 1#) -- :: Int -> Int
unboxedPattern 0# = 1.5## -- :: Int# -> Double#

foreign import ccall "sin" sine :: Double -> Double
viaForeign = sine 1 -- :: Double
