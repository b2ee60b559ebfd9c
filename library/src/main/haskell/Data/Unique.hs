-- | Values that differ from all others.
module Data.Unique (Unique, newUnique, hashUnique) where

import Prelude.Primitive
import Prelude.Types

newtype Unique = Unique Int deriving (Eq, Ord)

newUnique :: IO Unique
newUnique = fmap Unique (IO primNextUnique)

hashUnique :: Unique -> Int
hashUnique (Unique number) = number
