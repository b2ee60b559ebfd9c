-- | Computations that read an environment, accumulate an output and thread a state.
-- Each step is evaluated before the next.
module Control.Monad.Trans.RWS.Strict where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity (Identity (..))

newtype RWST r w s m a = RWST {runRWST :: r -> s -> m (a, s, w)}

type RWS r w s = RWST r w s Identity

instance Functor m => Functor (RWST r w s m) where
  fmap f action = mapRWST (fmap (\(x, after, output) -> (f x, after, output))) action

instance (Monoid w, Functor m, Monad m) => Applicative (RWST r w s m) where
  pure x = RWST (\_ current -> return (x, current, mempty))
  function <*> argument = function >>= \f -> fmap f argument

instance (Monoid w, Functor m, MonadPlus m) => Alternative (RWST r w s m) where
  empty = RWST (\_ _ -> mzero)
  RWST left <|> RWST right = RWST (\scope before -> mplus (left scope before) (right scope before))

instance (Monoid w, Monad m) => Monad (RWST r w s m) where
  RWST run >>= next = RWST $ \scope before ->
    run scope before >>= \(x, between, early) ->
      runRWST (next x) scope between >>= \(y, after, late) -> return (y, after, early <> late)

instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m) where
  fail message = RWST (\_ _ -> fail message)

instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)

instance (Monoid w, MonadFix m) => MonadFix (RWST r w s m) where
  mfix f = RWST (\scope before -> mfix (\(x, _, _) -> runRWST (f x) scope before))

instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m) where
  liftIO action = lift (liftIO action)

instance Monoid w => MonadTrans (RWST r w s) where
  lift action = RWST (\_ current -> action >>= \x -> return (x, current, mempty))

rws :: (r -> s -> (a, s, w)) -> RWS r w s a
rws step = RWST (\scope before -> Identity (step scope before))

runRWS :: RWS r w s a -> r -> s -> (a, s, w)
runRWS (RWST run) scope start = runIdentity (run scope start)

evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWS action scope start = runIdentity (evalRWST action scope start)

execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWS action scope start = runIdentity (execRWST action scope start)

mapRWS :: ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS f action = mapRWST (fmap f) action

withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS change action = withRWST change action

evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
evalRWST (RWST run) scope start = fmap (\(x, _, output) -> (x, output)) (run scope start)

execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
execRWST (RWST run) scope start = fmap (\(_, after, output) -> (after, output)) (run scope start)

mapRWST :: (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST f (RWST run) = RWST (\scope before -> f (run scope before))

withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST change (RWST run) = RWST (\scope before -> uncurry run (change scope before))

reader :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
reader view = RWST (\scope current -> return (view scope, current, mempty))

ask :: (Monoid w, Monad m) => RWST r w s m r
ask = reader id

asks :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
asks view = reader view

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local change (RWST run) = RWST (\scope before -> run (change scope) before)

writer :: Monad m => (a, w) -> RWST r w s m a
writer (x, output) = RWST (\_ current -> return (x, current, output))

tell :: Monad m => w -> RWST r w s m ()
tell output = writer ((), output)

listen :: Monad m => RWST r w s m a -> RWST r w s m (a, w)
listen action = listens id action

listens :: Monad m => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens view action =
  mapRWST (fmap (\(x, after, output) -> ((x, view output), after, output))) action

pass :: Monad m => RWST r w s m (a, w -> w) -> RWST r w s m a
pass action = mapRWST (fmap (\((x, edit), after, output) -> (x, after, edit output))) action

censor :: Monad m => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor edit action = pass (fmap (\x -> (x, edit)) action)

state :: (Monoid w, Monad m) => (s -> (a, s)) -> RWST r w s m a
state step = RWST (\_ before -> case step before of (x, after) -> return (x, after, mempty))

get :: (Monoid w, Monad m) => RWST r w s m s
get = gets id

gets :: (Monoid w, Monad m) => (s -> a) -> RWST r w s m a
gets view = state (\current -> (view current, current))

put :: (Monoid w, Monad m) => s -> RWST r w s m ()
put after = state (\_ -> ((), after))

modify :: (Monoid w, Monad m) => (s -> s) -> RWST r w s m ()
modify change = state (\before -> ((), change before))

-- | An escape restores the state that held when the continuation was captured.
liftCallCC :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC capture body = RWST $ \scope saved ->
  capture (\escape -> runRWST (body (\x -> RWST (\_ _ -> escape (x, saved, mempty)))) scope saved)

-- | An escape keeps the state that holds when it is taken.
liftCallCC' :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC' capture body = RWST $ \scope before ->
  capture (\escape -> runRWST (body (\x -> RWST (\_ now -> escape (x, now, mempty)))) scope before)

liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch recover (RWST run) handler = RWST $ \scope saved ->
  recover (run scope saved) (\problem -> runRWST (handler problem) scope saved)
