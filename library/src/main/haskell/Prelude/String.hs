{-# LANGUAGE FlexibleInstances #-}
{-# LANGUAGE NoImplicitPrelude #-}

-- | Types that string literals can stand for.
module Prelude.String where

import Prelude.Types

class IsString a where
  fromString :: String -> a

instance IsString [Char] where
  fromString text = text
