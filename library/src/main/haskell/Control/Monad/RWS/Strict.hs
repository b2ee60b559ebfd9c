-- | Shares the lazy variant, which gives the same result wherever the strict one gives any.
module Control.Monad.RWS.Strict (module Control.Monad.RWS.Lazy) where

import Control.Monad.RWS.Lazy
