-- | Changing a value's type without a check.
module Unsafe.Coerce (unsafeCoerce) where

import Prelude.Primitive

unsafeCoerce :: a -> b
unsafeCoerce a = primCoerce a
