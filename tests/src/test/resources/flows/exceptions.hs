{-# LANGUAGE ScopedTypeVariables #-}
-- What is thrown anywhere may be caught anywhere, but a method stays the method that it is.
module Main (main) where

import Control.Exception

newtype Retry = Retry (() -> Char)

instance Show Retry where show _ = "retry"
instance Exception Retry

one () = 'a'

main = do
  f <- throwIO (Retry one) `catch` \(Retry g) -> return g
  print (f ()) -- targets f: one
