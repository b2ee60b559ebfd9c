{-# LANGUAGE PolyKinds #-}

-- | A value that stands for a type.
module Data.Proxy (Proxy (..), asProxyTypeOf) where

import Prelude.Monad
import Prelude.Read
import Prelude.Typeable

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf a _ = a

instance Eq (Proxy a) where
  _ == _ = True

instance Ord (Proxy a) where
  compare _ _ = EQ

instance Show (Proxy a) where
  show _ = "Proxy"

instance Read (Proxy a) where
  readsPrec _ text = readNamed [("Proxy", Proxy)] text

instance Bounded (Proxy a) where
  minBound = Proxy
  maxBound = Proxy

instance Semigroup (Proxy a) where
  _ <> _ = Proxy

instance Monoid (Proxy a) where
  mempty = Proxy

instance Functor Proxy where
  fmap _ _ = Proxy

instance Applicative Proxy where
  pure _ = Proxy
  _ <*> _ = Proxy

instance Monad Proxy where
  _ >>= _ = Proxy

instance Alternative Proxy where
  empty = Proxy
  _ <|> _ = Proxy

instance MonadPlus Proxy

instance Foldable Proxy where
  foldr _ end _ = end

instance Traversable Proxy where
  traverse _ _ = pure Proxy
