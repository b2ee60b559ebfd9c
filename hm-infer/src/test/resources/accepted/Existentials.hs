{-# LANGUAGE GADTs, KindSignatures #-}
module Existentials where

import Control.Exception
import Data.Kind (Type)
import Data.Typeable

data Showable = forall a. Show a => Showable a

shown (Showable a) = show [a] -- :: Showable -> [Char]
each xs = [show a | Showable a <- xs] -- :: [Showable] -> [[Char]]
outerConstraint x (Showable a) = show (x, a) -- :: Show a => a -> Showable -> [Char]
inDo m = do { Showable a <- m; print a } -- :: IO Showable -> IO ()

data Stream :: Type -> Type where
  Stream :: {seed :: s, size :: Int, next :: s -> (b, s)} -> Stream b
  Ordered :: Ord c => [c] -> Stream c

front (Stream s _ step) = fst (step s) -- :: Stream a -> a
sized = size -- :: Stream a -> Int

least :: Stream a -> a
least (Ordered xs) = minimum xs

data Failure a = Failure a deriving (Show, Typeable)
instance (Show a, Typeable a) => Exception (Failure a)

raised = throwIO (Failure [Just 'a']) :: IO () -- :: IO ()
asList x = cast [x] == Just "a" -- :: Typeable a => a -> Bool
constructor = typeRep (Proxy :: Proxy Maybe) -- :: SomeTypeRep
