{-# LANGUAGE DerivingStrategies, GeneralizedNewtypeDeriving, RankNTypes #-}
module NewtypeDeriving where

import Control.Applicative
import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.Writer

newtype Metres = Metres Double
  deriving (Eq, Ord, Enum, Num, Real, Fractional, RealFrac, Floating, RealFloat)
  deriving newtype (Show, Read)

newtype Count a = Count a deriving (Eq, Ord, Enum, Num, Real, Integral)
half n = Count n `div` 2 -- :: Integral a => a -> Count a

newtype Log = Log [String] deriving (Semigroup, Monoid) deriving stock Show

class Monad m => Masking m where
  masked :: ((forall a. m a -> m a) -> m b) -> m b

newtype App s m a = App (StateT s (ReaderT Int (WriterT Log (ExceptT String m))) a)
  deriving (Functor, Applicative, Alternative, Monad, MonadIO, MonadState s, MonadReader Int, MonadWriter Log, MonadError String)

newtype Counting m a = Counting (StateT Int m a) deriving MonadTrans
newtype Plain m a = Plain (m a) deriving (Functor, Applicative, Monad, Masking)
newtype Bag a = Bag [a] deriving Foldable

step m = m >> App (return ()) >> ask >>= put -- :: Monad m => App Int m a -> App Int m ()
