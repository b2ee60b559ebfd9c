-- | Mutable arrays in a state thread.
module Data.Array.ST (STArray, STUArray, runSTArray, runSTUArray, module Data.Array.MArray) where

import Data.Array.MArray
import Prelude.MArray (STArray, STUArray, runSTArray, runSTUArray)
