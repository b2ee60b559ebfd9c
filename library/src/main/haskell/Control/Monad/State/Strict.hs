-- | Shares the lazy variant, which gives the same result wherever the strict one gives any.
module Control.Monad.State.Strict (module Control.Monad.State.Lazy) where

import Control.Monad.State.Lazy
