-- What the features of a generated project share.
module Support where

newtype State s a = State { runState :: s -> (a, s) }

instance Functor (State s) where
  fmap f action = State (\s -> let (a, s') = runState action s in (f a, s'))

instance Applicative (State s) where
  pure a = State (\s -> (a, s))
  function <*> argument = function >>= \f -> fmap f argument

instance Monad (State s) where
  action >>= next = State (\s -> let (a, s') = runState action s in runState (next a) s')

gets :: (s -> a) -> State s a
gets f = State (\s -> (f s, s))

modify :: (s -> s) -> State s ()
modify f = State (\s -> ((), f s))

class Pretty a where
  pretty :: a -> String
  prettyAll :: [a] -> String
  prettyAll = unwords . map pretty

instance Pretty Int where
  pretty = show

instance Pretty a => Pretty (Maybe a) where
  pretty = maybe "-" pretty

instance (Pretty a, Pretty b) => Pretty (a, b) where
  pretty (a, b) = pretty a ++ ": " ++ pretty b
