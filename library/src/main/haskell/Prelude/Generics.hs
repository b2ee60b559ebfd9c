{-# LANGUAGE NoImplicitPrelude #-}
{-# LANGUAGE PolyKinds #-}

-- | Classes that can be derived and named in contexts, but offer no generic representation.
module Prelude.Generics where

class Generic a

class Generic1 f
