-- | Computations that thread a state.
-- Each step is evaluated before the next.
module Control.Monad.Trans.State.Strict where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity (Identity (..))

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

type State s = StateT s Identity

instance Functor m => Functor (StateT s m) where
  fmap f (StateT run) = StateT (\before -> fmap (\(x, after) -> (f x, after)) (run before))

instance (Functor m, Monad m) => Applicative (StateT s m) where
  pure x = StateT (\current -> return (x, current))
  function <*> argument = function >>= \f -> argument >>= \x -> pure (f x)
  first *> second = first >>= \_ -> second

instance (Functor m, MonadPlus m) => Alternative (StateT s m) where
  empty = StateT (\_ -> mzero)
  left <|> right = StateT (\before -> mplus (runStateT left before) (runStateT right before))

instance Monad m => Monad (StateT s m) where
  StateT run >>= next =
    StateT (\before -> run before >>= \(x, after) -> runStateT (next x) after)

instance MonadFail m => MonadFail (StateT s m) where
  fail message = StateT (\_ -> fail message)

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadFix m => MonadFix (StateT s m) where
  mfix f = StateT (\before -> mfix (\step -> runStateT (f (fst step)) before))

instance MonadIO m => MonadIO (StateT s m) where
  liftIO action = lift (liftIO action)

instance MonadTrans (StateT s) where
  lift action = StateT (\current -> action >>= \x -> return (x, current))

runState :: State s a -> s -> (a, s)
runState (StateT run) start = runIdentity (run start)

evalState :: State s a -> s -> a
evalState action start = fst (runState action start)

execState :: State s a -> s -> s
execState action start = snd (runState action start)

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState f action = state (\before -> f (runState action before))

withState :: (s -> s) -> State s a -> State s a
withState change action = withStateT change action

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT (StateT run) start = run start >>= \(x, _) -> return x

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT (StateT run) start = run start >>= \(_, after) -> return after

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f (StateT run) = StateT (\before -> f (run before))

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT change (StateT run) = StateT (\before -> run (change before))

state :: Monad m => (s -> (a, s)) -> StateT s m a
state step = StateT (\before -> return (step before))

get :: Monad m => StateT s m s
get = StateT (\current -> return (current, current))

gets :: Monad m => (s -> a) -> StateT s m a
gets view = StateT (\current -> return (view current, current))

put :: Monad m => s -> StateT s m ()
put after = StateT (\_ -> return ((), after))

modify :: Monad m => (s -> s) -> StateT s m ()
modify change = StateT (\before -> return ((), change before))

modify' :: Monad m => (s -> s) -> StateT s m ()
modify' change = StateT (\before -> let after = change before in after `seq` return ((), after))

-- | An escape restores the state that held when the continuation was captured.
liftCallCC :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC capture body = StateT $ \saved ->
  capture (\escape -> runStateT (body (\x -> StateT (\_ -> escape (x, saved)))) saved)

-- | An escape keeps the state that holds when it is taken.
liftCallCC' :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC' capture body = StateT $ \before ->
  capture (\escape -> runStateT (body (\x -> StateT (\current -> escape (x, current)))) before)

liftCatch :: Catch e m (a, s) -> Catch e (StateT s m) a
liftCatch recover (StateT run) handler =
  StateT (\saved -> recover (run saved) (\problem -> runStateT (handler problem) saved))

liftListen :: Monad m => Listen w m (a, s) -> Listen w (StateT s m) a
liftListen overhear (StateT run) = StateT $ \before ->
  overhear (run before) >>= \((x, after), output) -> return ((x, output), after)

liftPass :: Monad m => Pass w m (a, s) -> Pass w (StateT s m) a
liftPass rewrite (StateT run) = StateT $ \before ->
  rewrite (run before >>= \((x, edit), after) -> return ((x, after), edit))
