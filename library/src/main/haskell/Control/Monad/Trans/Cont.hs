-- | Computations in continuation-passing style.
module Control.Monad.Trans.Cont where

import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Trans.Class
import Data.Functor.Identity (Identity (..))

newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

type Cont r = ContT r Identity

instance Functor (ContT r m) where
  fmap f (ContT run) = ContT (\resume -> run (\x -> resume (f x)))

instance Applicative (ContT r m) where
  pure x = ContT (\resume -> resume x)
  function <*> argument = function >>= \f -> fmap f argument
  first *> second = first >>= \_ -> second

instance Monad (ContT r m) where
  ContT run >>= next = ContT (\resume -> run (\x -> runContT (next x) resume))

instance MonadFail m => MonadFail (ContT r m) where
  fail message = ContT (\_ -> fail message)

instance MonadIO m => MonadIO (ContT r m) where
  liftIO action = lift (liftIO action)

instance MonadTrans (ContT r) where
  lift action = ContT (\resume -> action >>= resume)

cont :: ((a -> r) -> r) -> Cont r a
cont run = ContT (\resume -> Identity (run (\x -> runIdentity (resume x))))

runCont :: Cont r a -> (a -> r) -> r
runCont (ContT run) finish = runIdentity (run (\x -> Identity (finish x)))

evalCont :: Cont r r -> r
evalCont (ContT run) = runIdentity (run Identity)

mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont f action = mapContT (fmap f) action

withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont change action = cont (\resume -> runCont action (change resume))

reset :: Cont r r -> Cont r' r
reset action = resetT action

shift :: ((a -> r) -> Cont r r) -> Cont r a
shift body = cont (\resume -> evalCont (body resume))

evalContT :: Monad m => ContT r m r -> m r
evalContT (ContT run) = run return

mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT f (ContT run) = ContT (\resume -> f (run resume))

withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT change (ContT run) = ContT (\resume -> run (change resume))

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC body = ContT (\resume -> runContT (body (\x -> ContT (\_ -> resume x))) resume)

resetT :: Monad m => ContT r m r -> ContT r' m r
resetT action = lift (evalContT action)

shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT body = ContT (\resume -> evalContT (body resume))

-- | The continuation runs in the environment that held outside the changed one.
liftLocal ::
  Monad m => m r' -> ((r' -> r') -> m r -> m r) -> (r' -> r') -> ContT r m a -> ContT r m a
liftLocal current within change (ContT run) = ContT $ \resume ->
  current >>= \outer -> within change (run (\x -> within (\_ -> outer) (resume x)))
