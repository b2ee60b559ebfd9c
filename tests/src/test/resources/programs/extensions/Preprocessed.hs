{-# LANGUAGE CPP, ForeignFunctionInterface, NoImplicitPrelude #-}

#include "Preprocessed.h"

import Prelude (Double, IO, Int, print, (*), (+))

foreign import ccall unsafe "sin" sine :: Double -> Double

(.) :: (b -> c) -> (a -> b) -> a -> c
(f . g) x = f (g x)

step :: Int -> Int
#if defined(FACTOR) && FACTOR > 2
step = (* FACTOR)
#else
step = (+ 1)
#endif

main :: IO ()
main = case (sine, TWICE(step)) of (_, steps) -> print (steps 1)
