{-# LANGUAGE NoImplicitPrelude #-}

-- | Functors and monads.
module Prelude.Monad where

import Prelude.Basic
import Prelude.List
import Prelude.Monoid
import Prelude.Primitive
import Prelude.Types

infixl 4 <$>, <$, <*>, *>, <*
infixl 3 <|>
infixl 1 >>=, >>
infixr 1 =<<

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  a <$ m = fmap (\_ -> a) m

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  m <*> n = liftA2 (\f a -> f a) m n
  liftA2 f m n = fmap f m <*> n
  m *> n = ((\b -> b) <$ m) <*> n
  m <* n = liftA2 (\a _ -> a) m n

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  m >> n = m >>= \_ -> n
  return a = pure a

class Monad m => MonadFail m where
  fail :: String -> m a

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some item = let more = liftA2 (:) item (more <|> pure []) in more
  many item = let items = liftA2 (:) item items <|> pure [] in items

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus m n = m <|> n

(<$>) :: Functor f => (a -> b) -> f a -> f b
f <$> m = fmap f m

(=<<) :: Monad m => (a -> m b) -> m a -> m b
next =<< m = m >>= next

-- * Lists

instance Functor [] where
  fmap f xs = map f xs

instance Applicative [] where
  pure a = [a]
  fs <*> xs = concatMap (\f -> map f xs) fs
  liftA2 f xs ys = concatMap (\x -> map (f x) ys) xs
  xs *> ys = concatMap (\_ -> ys) xs

instance Monad [] where
  xs >>= next = concatMap next xs
  xs >> ys = concatMap (\_ -> ys) xs
  return a = [a]

instance MonadFail [] where
  fail _ = []

instance Alternative [] where
  empty = []
  xs <|> ys = xs ++ ys

instance MonadPlus []

instance Functor NonEmpty where
  fmap f ~(x :| xs) = f x :| map f xs

instance Applicative NonEmpty where
  pure a = a :| []
  fs <*> xs = fs >>= \f -> fmap f xs

instance Monad NonEmpty where
  ~(x :| xs) >>= next = y :| (ys ++ concatMap (\later -> nonEmptyToList (next later)) xs)
    where
      y :| ys = next x

nonEmptyToList :: NonEmpty a -> [a]
nonEmptyToList ~(x :| xs) = x : xs

-- * Maybe and Either

instance Functor Maybe where
  fmap _ Nothing = Nothing
  fmap f (Just a) = Just (f a)

instance Applicative Maybe where
  pure a = Just a
  Just f <*> Just a = Just (f a)
  _ <*> _ = Nothing
  liftA2 f (Just a) (Just b) = Just (f a b)
  liftA2 _ _ _ = Nothing
  Just _ *> n = n
  Nothing *> _ = Nothing

instance Monad Maybe where
  Just a >>= next = next a
  Nothing >>= _ = Nothing
  Just _ >> n = n
  Nothing >> _ = Nothing
  return a = Just a

instance MonadFail Maybe where
  fail _ = Nothing

instance Alternative Maybe where
  empty = Nothing
  Nothing <|> n = n
  m <|> _ = m

instance MonadPlus Maybe

instance Functor (Either e) where
  fmap _ (Left e) = Left e
  fmap f (Right a) = Right (f a)

instance Applicative (Either e) where
  pure a = Right a
  Left e <*> _ = Left e
  Right f <*> n = fmap f n
  liftA2 _ (Left e) _ = Left e
  liftA2 f (Right a) n = fmap (f a) n
  Left e *> _ = Left e
  Right _ *> n = n

instance Monad (Either e) where
  Left e >>= _ = Left e
  Right a >>= next = next a
  Left e >> _ = Left e
  Right _ >> n = n
  return a = Right a

-- * Functions and tuples

instance Functor ((->) r) where
  fmap f g r = f (g r)

instance Applicative ((->) r) where
  pure a _ = a
  (f <*> g) r = f r (g r)
  liftA2 f g h r = f (g r) (h r)

instance Monad ((->) r) where
  (f >>= next) r = next (f r) r

instance Functor ((,) w) where
  fmap f (w, a) = (w, f a)

instance Monoid w => Applicative ((,) w) where
  pure a = (mempty, a)
  (v, f) <*> (w, a) = (v <> w, f a)
  liftA2 f (v, a) (w, b) = (v <> w, f a b)

instance Monoid w => Monad ((,) w) where
  (v, a) >>= next = case next a of (w, b) -> (v <> w, b)

instance Functor ((,,) v w) where
  fmap f (v, w, a) = (v, w, f a)

instance (Monoid v, Monoid w) => Applicative ((,,) v w) where
  pure a = (mempty, mempty, a)
  (v, w, f) <*> (v', w', a) = (v <> v', w <> w', f a)

instance (Monoid v, Monoid w) => Monad ((,,) v w) where
  (v, w, a) >>= next = case next a of (v', w', b) -> (v <> v', w <> w', b)

instance Functor ((,,,) u v w) where
  fmap f (u, v, w, a) = (u, v, w, f a)

-- * IO

runIO :: IO a -> World -> Res a
runIO (IO action) world = action world

-- | Runs the second action if the first one fails in any way, and then fails in the same way.
onFailure :: IO a -> IO b -> IO a
onFailure (IO action) (IO cleanUp) = IO $ \world -> case primTry (action world) world of
  Res (Done (Res a)) -> Res a
  Res (Raised raised) -> case cleanUp world of Res _ -> primRaise raised
  Res (Faulted kind message) -> case cleanUp world of Res _ -> faultOfKind kind message

instance Functor IO where
  fmap f (IO m) = IO (\world -> case m world of Res a -> Res (f a))
  a <$ IO m = IO (\world -> case m world of Res _ -> Res a)

instance Applicative IO where
  pure a = IO (\_ -> Res a)
  IO m <*> IO n = IO (\world -> case m world of Res f -> case n world of Res a -> Res (f a))
  liftA2 f (IO m) (IO n) =
    IO (\world -> case m world of Res a -> case n world of Res b -> Res (f a b))
  IO m *> IO n = IO (\world -> case m world of Res _ -> n world)
  IO m <* IO n = IO (\world -> case m world of Res a -> case n world of Res _ -> Res a)

instance Monad IO where
  IO m >>= next = IO (\world -> case m world of Res a -> case next a of IO n -> n world)
  IO m >> IO n = IO (\world -> case m world of Res _ -> n world)
  return a = IO (\_ -> Res a)

instance Semigroup a => Semigroup (IO a) where
  m <> n = liftA2 (<>) m n

instance Monoid a => Monoid (IO a) where
  mempty = pure mempty
