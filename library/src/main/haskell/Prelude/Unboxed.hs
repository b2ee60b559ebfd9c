{-# LANGUAGE NoImplicitPrelude #-}

-- | The element types of unboxed arrays.
module Prelude.Unboxed where

import Data.Int
import Data.Word
import Prelude

class Unboxed e where
  -- | What an element holds until it is given a value.
  blank :: e

instance Unboxed Bool where
  blank = False

instance Unboxed Char where
  blank = '\0'

instance Unboxed Int where
  blank = 0

instance Unboxed Word where
  blank = 0

instance Unboxed Float where
  blank = 0

instance Unboxed Double where
  blank = 0

instance Unboxed Int8 where
  blank = 0

instance Unboxed Int16 where
  blank = 0

instance Unboxed Int32 where
  blank = 0

instance Unboxed Int64 where
  blank = 0

instance Unboxed Word8 where
  blank = 0

instance Unboxed Word16 where
  blank = 0

instance Unboxed Word32 where
  blank = 0

instance Unboxed Word64 where
  blank = 0
