-- checks: dead-code
-- No method is named in main: do, a failing pattern and a string literal use them.
{-# LANGUAGE OverloadedStrings #-}
module Main (main) where

import Data.String (IsString (..))

newtype Try a = Try (Maybe a)
newtype Name = Name String

instance Functor Try where
  fmap f (Try m) = Try (fmap f m) -- finding: dead-code

instance Applicative Try where
  pure a = Try (Just a)
  Try f <*> Try a = Try (f <*> a) -- finding: dead-code

instance Monad Try where
  Try m >>= k = maybe (Try Nothing) k m

instance MonadFail Try where
  fail _ = Try Nothing

instance IsString Name where
  fromString = Name

main :: IO ()
main = case attempt of Try result -> print result
  where
    attempt = do
      [Name name] <- pure ["one"]
      return name
