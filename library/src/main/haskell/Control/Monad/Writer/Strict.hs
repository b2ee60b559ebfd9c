-- | Shares the lazy variant, which gives the same result wherever the strict one gives any.
module Control.Monad.Writer.Strict (module Control.Monad.Writer.Lazy) where

import Control.Monad.Writer.Lazy
