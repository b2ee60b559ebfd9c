{-# LANGUAGE EmptyCase #-}

-- | The type without values.
module Data.Void (Void, absurd, vacuous) where

import Prelude.Exception

data Void

absurd :: Void -> a
absurd impossible = case impossible of {}

vacuous :: Functor f => f Void -> f a
vacuous m = fmap absurd m

instance Eq Void where
  _ == _ = True

instance Ord Void where
  compare _ _ = EQ

instance Show Void where
  showsPrec _ impossible = absurd impossible

instance Read Void where
  readsPrec _ _ = []

instance Semigroup Void where
  a <> _ = a

instance Exception Void
