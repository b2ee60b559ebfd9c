-- | Computations that read an environment.
module Control.Monad.Trans.Reader where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity (Identity (..))

newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

type Reader r = ReaderT r Identity

instance Functor m => Functor (ReaderT r m) where
  fmap f (ReaderT run) = ReaderT (\scope -> fmap f (run scope))

instance Applicative m => Applicative (ReaderT r m) where
  pure x = ReaderT (\_ -> pure x)
  ReaderT function <*> ReaderT argument = ReaderT (\scope -> function scope <*> argument scope)
  ReaderT first *> ReaderT second = ReaderT (\scope -> first scope *> second scope)

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (\_ -> empty)
  ReaderT left <|> ReaderT right = ReaderT (\scope -> left scope <|> right scope)

instance Monad m => Monad (ReaderT r m) where
  ReaderT run >>= next = ReaderT (\scope -> run scope >>= \x -> runReaderT (next x) scope)

instance MonadFail m => MonadFail (ReaderT r m) where
  fail message = ReaderT (\_ -> fail message)

instance MonadPlus m => MonadPlus (ReaderT r m)

instance MonadFix m => MonadFix (ReaderT r m) where
  mfix f = ReaderT (\scope -> mfix (\x -> runReaderT (f x) scope))

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO action = ReaderT (\_ -> liftIO action)

instance MonadTrans (ReaderT r) where
  lift action = ReaderT (\_ -> action)

runReader :: Reader r a -> r -> a
runReader (ReaderT run) scope = runIdentity (run scope)

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader f action = fmap f action

withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReader change action = withReaderT change action

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f (ReaderT run) = ReaderT (\scope -> f (run scope))

withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
withReaderT change (ReaderT run) = ReaderT (\scope -> run (change scope))

reader :: Monad m => (r -> a) -> ReaderT r m a
reader view = ReaderT (\scope -> return (view scope))

ask :: Monad m => ReaderT r m r
ask = ReaderT (\scope -> return scope)

asks :: Monad m => (r -> a) -> ReaderT r m a
asks view = reader view

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local change action = withReaderT change action

liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCallCC capture body = ReaderT $ \scope ->
  capture (\escape -> runReaderT (body (\x -> ReaderT (\_ -> escape x))) scope)

liftCatch :: Catch e m a -> Catch e (ReaderT r m) a
liftCatch recover (ReaderT run) handler =
  ReaderT (\scope -> recover (run scope) (\problem -> runReaderT (handler problem) scope))
