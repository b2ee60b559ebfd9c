-- | Monadic computations that can mention their own result.
module Control.Monad.Fix (MonadFix (..), fix) where

import Control.Monad.ST
import Data.Function (fix)
import Data.Functor.Identity
import System.IO (fixIO)

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix Maybe where
  mfix f = fix (\result -> f (maybe (error "mfix Maybe: Nothing") id result))

instance MonadFix (Either e) where
  mfix f = fix (\result -> f (either (\_ -> error "mfix Either: Left") id result))

instance MonadFix [] where
  mfix f = from 0
    where
      from position = case fix (\results -> drop position (f (first results))) of
        [] -> []
        a : _ -> a : from (position + 1)
      first results = foldr const (error "mfix []: empty list") results

instance MonadFix ((->) r) where
  mfix f r = fix (\a -> f a r)

instance MonadFix Identity where
  mfix f = fix (\result -> f (runIdentity result))

instance MonadFix IO where
  mfix f = fixIO f

instance MonadFix (ST s) where
  mfix f = fixST f
