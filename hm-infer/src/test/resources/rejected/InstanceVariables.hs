{-# LANGUAGE GeneralizedNewtypeDeriving, UndecidableInstances #-}
module InstanceVariables where

import Control.Monad.State

data Box a = Box a

instance Num b => Eq (Box a) -- error: ambiguous-type
instance Ord (Box a)

newtype Counter a = Counter (State Int a)
  deriving (Functor, Applicative, Monad, MonadState a) -- error: cannot-derive
