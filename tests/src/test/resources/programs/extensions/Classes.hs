{-# LANGUAGE DeriveFoldable, DeriveFunctor, DeriveTraversable, DerivingStrategies #-}
{-# LANGUAGE FlexibleContexts, FlexibleInstances, FunctionalDependencies, InstanceSigs #-}
{-# LANGUAGE GeneralizedNewtypeDeriving, MultiParamTypeClasses, StandaloneDeriving #-}
{-# LANGUAGE TypeSynonymInstances, UndecidableInstances #-}

import Control.Monad.State

class Container c item | c -> item where
  items :: c -> [item]

instance Container [a] a where
  items :: [a] -> [a]
  items = id

instance (Container c item, Container d item) => Container (c, d) item where
  items (left, right) = items left ++ items right

class Convert a b where
  convert :: a -> b

instance Convert Bool String where
  convert flag = if flag then "yes" else "no"

data Rose a = Rose a [Rose a] deriving stock (Show, Functor, Foldable, Traversable)

newtype Fix f = Fix (f (Fix f))

deriving instance Show (f (Fix f)) => Show (Fix f)

newtype Metres = Metres Int deriving newtype (Show, Num)

newtype Counter a = Counter (State Int a) deriving (Functor, Applicative, Monad, MonadState Int)

number :: MonadState Int m => a -> m (Int, a)
number x = state (\n -> ((n, x), n + 1))

main :: IO ()
main = do
  print [f 1 | f <- items ([(+ 1)], ([negate], [const (0 :: Int)]))]
  putStrLn (convert True)
  let functions = Rose succ [Rose pred []]
      Counter numbered = traverse number (fmap ($ 'm') functions)
  print (evalState numbered 0, foldr ($) 'a' functions)
  print (Fix (Just (Fix Nothing)), Metres 2 * 21)
