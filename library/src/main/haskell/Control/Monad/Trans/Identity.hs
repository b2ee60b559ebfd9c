-- | The transformer that adds no effect.
module Control.Monad.Trans.Identity (IdentityT (..), mapIdentityT, liftCatch, liftCallCC) where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes

newtype IdentityT f a = IdentityT {runIdentityT :: f a}

instance (Eq1 f, Eq a) => Eq (IdentityT f a) where
  IdentityT left == IdentityT right = eq1 left right

instance (Ord1 f, Ord a) => Ord (IdentityT f a) where
  compare (IdentityT left) (IdentityT right) = compare1 left right

instance (Show1 f, Show a) => Show (IdentityT f a) where
  showsPrec precedence (IdentityT inner) = showsUnaryWith showsPrec1 "IdentityT" precedence inner

instance Functor f => Functor (IdentityT f) where
  fmap f (IdentityT inner) = IdentityT (fmap f inner)

instance Foldable f => Foldable (IdentityT f) where
  foldr f end (IdentityT inner) = foldr f end inner

instance Traversable f => Traversable (IdentityT f) where
  traverse f (IdentityT inner) = fmap IdentityT (traverse f inner)

instance Applicative f => Applicative (IdentityT f) where
  pure x = IdentityT (pure x)
  function <*> argument = IdentityT (runIdentityT function <*> runIdentityT argument)

instance Alternative f => Alternative (IdentityT f) where
  empty = IdentityT empty
  left <|> right = IdentityT (runIdentityT left <|> runIdentityT right)

instance Monad m => Monad (IdentityT m) where
  action >>= next = IdentityT (runIdentityT action >>= \x -> runIdentityT (next x))

instance MonadFail m => MonadFail (IdentityT m) where
  fail message = IdentityT (fail message)

instance MonadPlus m => MonadPlus (IdentityT m)

instance MonadFix m => MonadFix (IdentityT m) where
  mfix f = IdentityT (mfix (\x -> runIdentityT (f x)))

instance MonadIO m => MonadIO (IdentityT m) where
  liftIO action = IdentityT (liftIO action)

instance MonadTrans IdentityT where
  lift action = IdentityT action

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f (IdentityT inner) = IdentityT (f inner)

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCallCC capture body =
  IdentityT (capture (\escape -> runIdentityT (body (\x -> IdentityT (escape x)))))

liftCatch :: Catch e m a -> Catch e (IdentityT m) a
liftCatch recover action handler =
  IdentityT (recover (runIdentityT action) (\problem -> runIdentityT (handler problem)))
