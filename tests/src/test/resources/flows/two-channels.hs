-- A function that passes through two channels still hears of its arguments.
module Main (main) where

import System.IO.Unsafe (unsafePerformIO)
import Unsafe.Coerce (unsafeCoerce)

disguise :: a -> b
disguise x = unsafePerformIO (return (unsafeCoerce x))

letter = 'a'

same :: Char -> Char
same c = seq c 'b' -- values c: 'a' 'b' same

main = print (disguise same letter :: Char)
