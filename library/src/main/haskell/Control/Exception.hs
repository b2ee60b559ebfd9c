{-# LANGUAGE ExistentialQuantification #-}

-- | Raising and handling exceptions.
module Control.Exception
  ( module Control.Exception.Base, Handler (..), throwTo, catches, interruptible, allowInterrupt
  ) where

import Control.Exception.Base
import Prelude.Threads (throwTo)

data Handler a = forall e. Exception e => Handler (e -> IO a)

instance Functor Handler where
  fmap f (Handler handler) = Handler (\e -> fmap f (handler e))

catches :: IO a -> [Handler a] -> IO a
catches action handlers = catch action (\e -> firstHandler e handlers)

firstHandler :: SomeException -> [Handler a] -> IO a
firstHandler e [] = throwIO e
firstHandler e (Handler handler : others) = maybe (firstHandler e others) handler (fromException e)

interruptible :: IO a -> IO a
interruptible action = action

allowInterrupt :: IO ()
allowInterrupt = return ()
