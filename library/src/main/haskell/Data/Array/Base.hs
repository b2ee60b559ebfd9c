-- | Arrays of all kinds, with access by offset.
module Data.Array.Base
  ( IArray (..), UArray, array, listArray, accumArray, (!), indices, elems, assocs, (//), accum,
    amap, ixmap, MArray (..), STUArray, newListArray, readArray, writeArray, getElems, getAssocs,
    mapArray, mapIndices, freeze, thaw, unsafeFreeze, unsafeThaw
  ) where

import Prelude.IArray
import Prelude.MArray
