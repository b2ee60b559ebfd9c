{-# LANGUAGE FlexibleContexts, FlexibleInstances, FunctionalDependencies, UndecidableInstances, ConstraintKinds #-}
module Dependencies where

import Control.Monad.Reader
import Control.Monad.State

class Collection c e | c -> e where
  add :: e -> c -> c
  elements :: c -> [e]

instance Collection [a] a where
  add = (:)
  elements = id

twice x y c = add x (add y c) -- :: Collection c e => e -> e -> c -> c
byInstance = elements "abc" -- :: [Char]
hidden c = length (elements c) -- :: Collection c e => c -> Int
flexible () = modify not -- :: MonadState Bool m => () -> m ()
stacked = runStateT (runReaderT (get >>= \n -> asks (+ n)) 1) (2 :: Int) :: Maybe (Int, Int) -- :: Maybe (Int, Int)

type Counting m = (MonadState Int m, MonadIO m)

byGiven :: Counting m => m ()
byGiven = get >>= \n -> let bump k = put (n + k) in bump 1 >> liftIO (print n)

class Pretty a where
  pretty :: a -> String

instance {-# OVERLAPPABLE #-} Show a => Pretty a where
  pretty = show

instance Pretty [Char] where
  pretty = id

overlapping = (pretty "a", pretty True) -- :: ([Char], [Char])
waits x = pretty x -- :: Pretty a => a -> [Char]

givenList :: Show [a] => a -> String
givenList x = show (id [x])
