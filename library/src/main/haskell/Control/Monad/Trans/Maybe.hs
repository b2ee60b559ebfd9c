-- | Computations that may stop without a result.
module Control.Monad.Trans.Maybe where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except (ExceptT (..))
import Data.Functor.Classes

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

instance (Eq1 m, Eq a) => Eq (MaybeT m a) where
  MaybeT left == MaybeT right = eq1 left right

instance (Ord1 m, Ord a) => Ord (MaybeT m a) where
  compare (MaybeT left) (MaybeT right) = compare1 left right

instance (Show1 m, Show a) => Show (MaybeT m a) where
  showsPrec precedence (MaybeT inner) = showsUnaryWith showsPrec1 "MaybeT" precedence inner

instance Functor m => Functor (MaybeT m) where
  fmap f (MaybeT inner) = MaybeT (fmap (\outcome -> fmap f outcome) inner)

instance Foldable m => Foldable (MaybeT m) where
  foldr f end (MaybeT inner) = foldr (\outcome rest -> foldr f rest outcome) end inner

instance Traversable m => Traversable (MaybeT m) where
  traverse f (MaybeT inner) = fmap MaybeT (traverse (traverse f) inner)

instance (Functor m, Monad m) => Applicative (MaybeT m) where
  pure x = MaybeT (return (Just x))
  function <*> argument = function >>= \f -> fmap f argument
  first *> second = first >>= \_ -> second

instance (Functor m, Monad m) => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  MaybeT left <|> MaybeT right = MaybeT (left >>= choose)
    where
      choose Nothing = right
      choose success = return success

instance Monad m => Monad (MaybeT m) where
  MaybeT inner >>= next = MaybeT (inner >>= continue)
    where
      continue Nothing = return Nothing
      continue (Just x) = runMaybeT (next x)

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance Monad m => MonadPlus (MaybeT m)

instance MonadFix m => MonadFix (MaybeT m) where
  mfix f = MaybeT (mfix (\outcome -> runMaybeT (f (success outcome))))
    where
      success (Just x) = x
      success Nothing = error "mfix (MaybeT): the result of a failed computation was used"

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO action = lift (liftIO action)

instance MonadTrans MaybeT where
  lift action = MaybeT (action >>= \x -> return (Just x))

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f (MaybeT inner) = MaybeT (f inner)

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT problem (MaybeT inner) = ExceptT (fmap (maybe (Left problem) Right) inner)

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT (ExceptT inner) = MaybeT (fmap (either (\_ -> Nothing) Just) inner)

liftCallCC :: CallCC m (Maybe a) (Maybe b) -> CallCC (MaybeT m) a b
liftCallCC capture body =
  MaybeT (capture (\escape -> runMaybeT (body (\x -> MaybeT (escape (Just x))))))

liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftCatch recover (MaybeT inner) handler =
  MaybeT (recover inner (\problem -> runMaybeT (handler problem)))

liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftListen overhear (MaybeT inner) = MaybeT (fmap attach (overhear inner))
  where
    attach (outcome, output) = fmap (\x -> (x, output)) outcome

liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a
liftPass rewrite (MaybeT inner) = MaybeT (rewrite (fmap detach inner))
  where
    detach Nothing = (Nothing, id)
    detach (Just (x, edit)) = (Just x, edit)

instance Eq1 m => Eq1 (MaybeT m) where
  liftEq same (MaybeT left) (MaybeT right) = liftEq (liftEq same) left right

instance Ord1 m => Ord1 (MaybeT m) where
  liftCompare order (MaybeT left) (MaybeT right) = liftCompare (liftCompare order) left right

instance Show1 m => Show1 (MaybeT m) where
  liftShowsPrec one several precedence (MaybeT inner) =
    showsUnaryWith outer "MaybeT" precedence inner
    where
      outer = liftShowsPrec (liftShowsPrec one several) (liftShowList one several)
