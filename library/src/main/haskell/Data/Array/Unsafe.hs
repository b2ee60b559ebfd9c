-- | Conversions between mutable and immutable arrays that are allowed to share memory.
module Data.Array.Unsafe (unsafeFreeze, unsafeThaw) where

import Prelude.MArray
