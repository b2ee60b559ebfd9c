-- | Applicative functors and choice.
module Control.Applicative
  ( Applicative (..), Alternative (..), Const (..), WrappedMonad (..), ZipList (..), (<$>), (<$),
    (<**>), liftA, liftA3, optional
  ) where

import Data.Functor.Const
import Prelude.Monad

infixl 4 <**>

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
m <**> n = liftA2 (\a f -> f a) m n

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f m = pure f <*> m

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f ma mb mc = liftA2 f ma mb <*> mc

optional :: Alternative f => f a -> f (Maybe a)
optional m = fmap Just m <|> pure Nothing

newtype ZipList a = ZipList {getZipList :: [a]} deriving (Eq, Ord, Show, Read)

instance Functor ZipList where
  fmap f (ZipList as) = ZipList (map f as)

instance Applicative ZipList where
  pure a = ZipList (repeat a)
  ZipList fs <*> ZipList as = ZipList (zipWith (\f a -> f a) fs as)
  liftA2 f (ZipList as) (ZipList bs) = ZipList (zipWith f as bs)

instance Alternative ZipList where
  empty = ZipList []
  ZipList as <|> ZipList bs = ZipList (as ++ drop (length as) bs)

instance Foldable ZipList where
  foldr f end (ZipList as) = foldr f end as

instance Traversable ZipList where
  traverse visit (ZipList as) = fmap ZipList (traverse visit as)

newtype WrappedMonad m a = WrapMonad {unwrapMonad :: m a}

instance Monad m => Functor (WrappedMonad m) where
  fmap f (WrapMonad m) = WrapMonad (m >>= \a -> return (f a))

instance Monad m => Applicative (WrappedMonad m) where
  pure a = WrapMonad (pure a)
  m <*> n = m >>= \f -> fmap f n

instance Monad m => Monad (WrappedMonad m) where
  WrapMonad m >>= next = WrapMonad (m >>= \a -> unwrapMonad (next a))

instance MonadPlus m => Alternative (WrappedMonad m) where
  empty = WrapMonad mzero
  WrapMonad m <|> WrapMonad n = WrapMonad (mplus m n)
