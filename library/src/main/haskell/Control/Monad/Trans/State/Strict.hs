-- | Shares the lazy variant, which gives the same result wherever the strict one gives any.
module Control.Monad.Trans.State.Strict (module Control.Monad.Trans.State.Lazy) where

import Control.Monad.Trans.State.Lazy
