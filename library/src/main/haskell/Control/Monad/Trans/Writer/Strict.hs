-- | Computations that accumulate an output.
-- Each step is evaluated before the next.
module Control.Monad.Trans.Writer.Strict where

import Control.Applicative (Alternative (..), liftA2)
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Data.Functor.Identity (Identity (..))

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

type Writer w = WriterT w Identity

instance (Eq w, Eq1 m, Eq a) => Eq (WriterT w m a) where
  WriterT left == WriterT right = eq1 left right

instance (Ord w, Ord1 m, Ord a) => Ord (WriterT w m a) where
  compare (WriterT left) (WriterT right) = compare1 left right

instance (Show w, Show1 m, Show a) => Show (WriterT w m a) where
  showsPrec precedence (WriterT inner) = showsUnaryWith showsPrec1 "WriterT" precedence inner

instance Functor m => Functor (WriterT w m) where
  fmap f (WriterT inner) = WriterT (fmap (\(x, output) -> (f x, output)) inner)

instance Foldable m => Foldable (WriterT w m) where
  foldr f end (WriterT inner) = foldr (\step rest -> f (fst step) rest) end inner

instance Traversable m => Traversable (WriterT w m) where
  traverse f (WriterT inner) = fmap WriterT (traverse visit inner)
    where
      visit (x, output) = fmap (\y -> (y, output)) (f x)

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure x = WriterT (pure (x, mempty))
  WriterT function <*> WriterT argument = WriterT (liftA2 apply function argument)
    where
      apply (f, early) (x, late) = (f x, early <> late)

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  WriterT left <|> WriterT right = WriterT (left <|> right)

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  WriterT inner >>= next = WriterT $
    inner >>= \(x, early) -> runWriterT (next x) >>= \(y, late) -> return (y, early <> late)

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail message = WriterT (fail message)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix f = WriterT (mfix (\step -> runWriterT (f (fst step))))

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)

instance Monoid w => MonadTrans (WriterT w) where
  lift action = WriterT (action >>= \x -> return (x, mempty))

runWriter :: Writer w a -> (a, w)
runWriter (WriterT inner) = runIdentity inner

execWriter :: Writer w a -> w
execWriter action = snd (runWriter action)

mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter f action = writer (f (runWriter action))

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT (WriterT inner) = inner >>= \(_, output) -> return output

mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT f (WriterT inner) = WriterT (f inner)

writer :: Monad m => (a, w) -> WriterT w m a
writer step = WriterT (return step)

tell :: Monad m => w -> WriterT w m ()
tell output = WriterT (return ((), output))

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen action = listens id action

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens view (WriterT inner) = WriterT (fmap (\(x, output) -> ((x, view output), output)) inner)

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass (WriterT inner) = WriterT (fmap (\((x, edit), output) -> (x, edit output)) inner)

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor edit (WriterT inner) = WriterT (fmap (\(x, output) -> (x, edit output)) inner)

liftCallCC :: Monoid w => CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC capture body =
  WriterT (capture (\escape -> runWriterT (body (\x -> WriterT (escape (x, mempty))))))

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch recover (WriterT inner) handler =
  WriterT (recover inner (\problem -> runWriterT (handler problem)))
