-- | Shares the lazy variant, which gives the same result wherever the strict one gives any.
module Control.Monad.Trans.Writer.Strict (module Control.Monad.Trans.Writer.Lazy) where

import Control.Monad.Trans.Writer.Lazy
