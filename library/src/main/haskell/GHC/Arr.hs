-- | "Data.Array", with the operations that check no bounds.
module GHC.Arr (module Data.Array, Ix (..), unsafeAt, numElements) where

import Data.Array
import GHC.Ix

unsafeAt :: Array i e -> Int -> e
unsafeAt table position = foldr (:) [] table !! position

numElements :: Array i e -> Int
numElements table = length table
