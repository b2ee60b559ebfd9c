-- | Monads whose values can be put side by side.
module Control.Monad.Zip (MonadZip (..)) where

import Control.Applicative (liftA2)
import Control.Monad (liftM)
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty)
import qualified Data.List.NonEmpty as NonEmpty

class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)
  mzip m n = mzipWith (,) m n
  mzipWith f m n = liftM (uncurry f) (mzip m n)
  munzip pairs = (liftM fst pairs, liftM snd pairs)

instance MonadZip [] where
  mzipWith f as bs = zipWith f as bs

instance MonadZip NonEmpty where
  mzipWith f as bs = NonEmpty.zipWith f as bs

instance MonadZip Maybe where
  mzipWith f m n = liftA2 f m n

instance MonadZip Identity where
  mzipWith f m n = liftA2 f m n
