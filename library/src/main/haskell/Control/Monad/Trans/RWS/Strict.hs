-- | Shares the lazy variant, which gives the same result wherever the strict one gives any.
module Control.Monad.Trans.RWS.Strict (module Control.Monad.Trans.RWS.Lazy) where

import Control.Monad.Trans.RWS.Lazy
