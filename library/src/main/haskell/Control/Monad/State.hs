-- | The default variant, which is the lazy one.
module Control.Monad.State (module Control.Monad.State.Lazy) where

import Control.Monad.State.Lazy
