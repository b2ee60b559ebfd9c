-- | Computations that may stop with an error value.
module Control.Monad.Trans.Except where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Data.Functor.Identity (Identity (..))

newtype ExceptT e m a = ExceptT (m (Either e a))

type Except e = ExceptT e Identity

instance (Eq e, Eq1 m, Eq a) => Eq (ExceptT e m a) where
  ExceptT left == ExceptT right = eq1 left right

instance (Ord e, Ord1 m, Ord a) => Ord (ExceptT e m a) where
  compare (ExceptT left) (ExceptT right) = compare1 left right

instance (Show e, Show1 m, Show a) => Show (ExceptT e m a) where
  showsPrec precedence (ExceptT inner) = showsUnaryWith showsPrec1 "ExceptT" precedence inner

instance Functor m => Functor (ExceptT e m) where
  fmap f (ExceptT inner) = ExceptT (fmap (\outcome -> fmap f outcome) inner)

instance Foldable m => Foldable (ExceptT e m) where
  foldr f end (ExceptT inner) = foldr (\outcome rest -> foldr f rest outcome) end inner

instance Traversable m => Traversable (ExceptT e m) where
  traverse f (ExceptT inner) = fmap ExceptT (traverse (traverse f) inner)

instance (Functor m, Monad m) => Applicative (ExceptT e m) where
  pure x = ExceptT (return (Right x))
  function <*> argument = function >>= \f -> fmap f argument
  first *> second = first >>= \_ -> second

instance (Functor m, Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  left <|> right = catchE left (\early -> withExceptT (\late -> early <> late) right)

instance Monad m => Monad (ExceptT e m) where
  ExceptT inner >>= next = ExceptT (inner >>= continue)
    where
      continue (Left problem) = return (Left problem)
      continue (Right x) = runExceptT (next x)

instance MonadFail m => MonadFail (ExceptT e m) where
  fail message = ExceptT (fail message)

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix f = ExceptT (mfix (\outcome -> runExceptT (f (success outcome))))
    where
      success (Right x) = x
      success (Left _) = error "mfix (ExceptT): the result of a failed computation was used"

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO action = lift (liftIO action)

instance MonadTrans (ExceptT e) where
  lift action = ExceptT (action >>= \x -> return (Right x))

except :: Monad m => Either e a -> ExceptT e m a
except outcome = ExceptT (return outcome)

runExcept :: Except e a -> Either e a
runExcept (ExceptT inner) = runIdentity inner

mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExcept f action = except (f (runExcept action))

withExcept :: (e -> e') -> Except e a -> Except e' a
withExcept change action = withExceptT change action

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT inner) = inner

mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
mapExceptT f (ExceptT inner) = ExceptT (f inner)

withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
withExceptT change (ExceptT inner) = ExceptT (fmap convert inner)
  where
    convert (Left problem) = Left (change problem)
    convert (Right x) = Right x

throwE :: Monad m => e -> ExceptT e m a
throwE problem = except (Left problem)

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
catchE (ExceptT inner) handler = ExceptT (inner >>= recover)
  where
    recover (Left problem) = runExceptT (handler problem)
    recover (Right x) = return (Right x)

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftCallCC capture body =
  ExceptT (capture (\escape -> runExceptT (body (\x -> ExceptT (escape (Right x))))))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftListen overhear (ExceptT inner) = ExceptT (fmap attach (overhear inner))
  where
    attach (outcome, output) = fmap (\x -> (x, output)) outcome

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
liftPass rewrite (ExceptT inner) = ExceptT (rewrite (fmap detach inner))
  where
    detach (Left problem) = (Left problem, id)
    detach (Right (x, edit)) = (Right x, edit)

instance (Eq e, Eq1 m) => Eq1 (ExceptT e m) where
  liftEq same (ExceptT left) (ExceptT right) = liftEq (liftEq same) left right

instance (Ord e, Ord1 m) => Ord1 (ExceptT e m) where
  liftCompare order (ExceptT left) (ExceptT right) = liftCompare (liftCompare order) left right

instance (Show e, Show1 m) => Show1 (ExceptT e m) where
  liftShowsPrec one several precedence (ExceptT inner) =
    showsUnaryWith outer "ExceptT" precedence inner
    where
      outer = liftShowsPrec (liftShowsPrec one several) (liftShowList one several)
