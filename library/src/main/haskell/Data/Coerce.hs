{-# LANGUAGE FlexibleInstances #-}
{-# LANGUAGE MultiParamTypeClasses #-}
{-# LANGUAGE PolyKinds #-}

-- | Conversions between types of one representation. That they have one is taken on trust.
module Data.Coerce (coerce, Coercible) where

import Prelude.Primitive

class Coercible a b

instance Coercible a b

coerce :: Coercible a b => a -> b
coerce a = primCoerce a
