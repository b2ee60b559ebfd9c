-- | Computations with an input and an output.
module Control.Arrow
  ( Arrow (..), Kleisli (..), returnA, (^>>), (>>^), (>>>), (<<<), (<<^), (^<<), ArrowZero (..),
    ArrowPlus (..), ArrowChoice (..), ArrowApply (..), ArrowMonad (..), leftApp, ArrowLoop (..)
  ) where

import Control.Applicative (Alternative (..))
import Control.Category
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix
import Prelude hiding (id, (.))

infixr 5 <+>
infixr 3 ***, &&&
infixr 2 +++, |||
infixr 1 ^>>, >>^, ^<<, <<^

class Category a => Arrow a where
  arr :: (b -> c) -> a b c
  first :: a b c -> a (b, d) (c, d)
  second :: a b c -> a (d, b) (d, c)
  (***) :: a b c -> a b' c' -> a (b, b') (c, c')
  (&&&) :: a b c -> a b c' -> a b (c, c')
  first f = f *** id
  second f = id *** f
  f *** g = first f >>> arr exchange >>> first g >>> arr exchange
  f &&& g = arr (\b -> (b, b)) >>> f *** g

exchange :: (a, b) -> (b, a)
exchange pair = (snd pair, fst pair)

class Arrow a => ArrowZero a where
  zeroArrow :: a b c

class ArrowZero a => ArrowPlus a where
  (<+>) :: a b c -> a b c -> a b c

class Arrow a => ArrowChoice a where
  left :: a b c -> a (Either b d) (Either c d)
  right :: a b c -> a (Either d b) (Either d c)
  (+++) :: a b c -> a b' c' -> a (Either b b') (Either c c')
  (|||) :: a b d -> a c d -> a (Either b c) d
  left f = f +++ id
  right f = id +++ f
  f +++ g = left f >>> arr (either Right Left) >>> left g >>> arr (either Right Left)
  f ||| g = f +++ g >>> arr (either id id)

class Arrow a => ArrowApply a where
  app :: a (a b c, b) c

class Arrow a => ArrowLoop a where
  loop :: a (b, d) (c, d) -> a b c

returnA :: Arrow a => a b b
returnA = arr id

(^>>) :: Arrow a => (b -> c) -> a c d -> a b d
f ^>> g = arr f >>> g

(>>^) :: Arrow a => a b c -> (c -> d) -> a b d
f >>^ g = f >>> arr g

(<<^) :: Arrow a => a c d -> (b -> c) -> a b d
g <<^ f = arr f >>> g

(^<<) :: Arrow a => (c -> d) -> a b c -> a b d
g ^<< f = f >>> arr g

leftApp :: ArrowApply a => a b c -> a (Either b d) (Either c d)
leftApp f = arr (\input -> (either onLeft onRight input, ())) >>> app
  where
    onLeft b = const b ^>> f >>^ Left
    onRight d = arr (const (Right d))

-- * Functions

instance Arrow (->) where
  arr f = f
  first f pair = (f (fst pair), snd pair)
  second f pair = (fst pair, f (snd pair))
  (f *** g) pair = (f (fst pair), g (snd pair))
  (f &&& g) b = (f b, g b)

instance ArrowChoice (->) where
  left f choice = either (\b -> Left (f b)) Right choice
  right f choice = either Left (\b -> Right (f b)) choice
  (f +++ g) choice = either (\b -> Left (f b)) (\b -> Right (g b)) choice
  (f ||| g) choice = either f g choice

instance ArrowApply (->) where
  app (f, b) = f b

instance ArrowLoop (->) where
  loop f b = let result = f (b, snd result) in fst result

-- * Functions with effects

newtype Kleisli m a b = Kleisli {runKleisli :: a -> m b}

instance Functor m => Functor (Kleisli m a) where
  fmap f (Kleisli g) = Kleisli (\a -> fmap f (g a))

instance Applicative m => Applicative (Kleisli m a) where
  pure b = Kleisli (\_ -> pure b)
  Kleisli f <*> Kleisli g = Kleisli (\a -> f a <*> g a)

instance Monad m => Monad (Kleisli m a) where
  Kleisli f >>= next = Kleisli (\a -> f a >>= \b -> runKleisli (next b) a)

instance Alternative m => Alternative (Kleisli m a) where
  empty = Kleisli (\_ -> empty)
  Kleisli f <|> Kleisli g = Kleisli (\a -> f a <|> g a)

instance Monad m => Category (Kleisli m) where
  id = Kleisli return
  Kleisli later . Kleisli earlier = Kleisli (\a -> earlier a >>= later)

instance Monad m => Arrow (Kleisli m) where
  arr f = Kleisli (\b -> return (f b))
  first (Kleisli f) = Kleisli (\pair -> f (fst pair) >>= \c -> return (c, snd pair))
  second (Kleisli f) = Kleisli (\pair -> f (snd pair) >>= \c -> return (fst pair, c))

instance MonadPlus m => ArrowZero (Kleisli m) where
  zeroArrow = Kleisli (\_ -> mzero)

instance MonadPlus m => ArrowPlus (Kleisli m) where
  Kleisli f <+> Kleisli g = Kleisli (\b -> mplus (f b) (g b))

instance Monad m => ArrowChoice (Kleisli m) where
  f +++ g = (f >>^ Left) ||| (g >>^ Right)
  Kleisli f ||| Kleisli g = Kleisli (either f g)

instance Monad m => ArrowApply (Kleisli m) where
  app = Kleisli (\(f, b) -> runKleisli f b)

instance MonadFix m => ArrowLoop (Kleisli m) where
  loop (Kleisli f) = Kleisli (\b -> mfix (\result -> f (b, snd result)) >>= \(c, _) -> return c)

-- * Arrows as monads

newtype ArrowMonad a b = ArrowMonad (a () b)

instance Arrow a => Functor (ArrowMonad a) where
  fmap f (ArrowMonad m) = ArrowMonad (m >>^ f)

instance Arrow a => Applicative (ArrowMonad a) where
  pure b = ArrowMonad (arr (const b))
  ArrowMonad m <*> ArrowMonad n = ArrowMonad (m &&& n >>^ \(f, b) -> f b)

instance ArrowApply a => Monad (ArrowMonad a) where
  ArrowMonad m >>= next = ArrowMonad (m >>> (\b -> case next b of ArrowMonad n -> (n, ())) ^>> app)
