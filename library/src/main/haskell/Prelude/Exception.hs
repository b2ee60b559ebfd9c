{-# LANGUAGE ExistentialQuantification #-}
{-# LANGUAGE NoImplicitPrelude #-}

-- | Throwing and catching, and the exceptions that faults turn into.
module Prelude.Exception where

import Prelude
import Prelude.Basic (faultOfKind)
import Prelude.IOError
import Prelude.Lex (valueInBase)
import Prelude.Monad
import Prelude.Primitive
import Prelude.Typeable
import Prelude.Types
import System.Exit

data SomeException = forall e. Exception e => SomeException e

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  toException e = SomeException e
  fromException (SomeException e) = cast e
  displayException e = show e

instance Show SomeException where
  showsPrec precedence (SomeException e) rest = showsPrec precedence e rest

instance Exception SomeException where
  toException e = e
  fromException e = Just e
  displayException (SomeException e) = displayException e

-- | What is raised: the status and the message with which the program ends if nothing catches the
-- exception, and the exception. Building the message here makes its 'show' reachable, as it is.
type Thrown = (Int, String, SomeException)

thrown :: SomeException -> Thrown
thrown e = (maybe 1 status exit, maybe (show e) (\_ -> "") exit, e)
  where
    exit = fromException e
    status ExitSuccess = 0
    status (ExitFailure code) = code

throw :: Exception e => e -> a
throw e = primRaise (thrown (toException e))

throwIO :: Exception e => e -> IO a
throwIO e = IO (\_ -> throw e)

catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler = IO $ \world -> case primTry (runIO action world) world of
  Res (Done (Res a)) -> Res a
  Res (Raised raised) -> recover (exceptionOf raised) (primRaise raised) world
  Res (Faulted kind message) ->
    recover (faultAsException kind message) (faultOfKind kind message) world
  where
    recover e again world = case fromException e of
      Just wanted -> runIO (handler wanted) world
      Nothing -> again

exceptionOf :: Thrown -> SomeException
exceptionOf (_, _, e) = e

faultAsException :: Int -> String -> SomeException
faultAsException 0 message = SomeException (ErrorCall message)
faultAsException 1 message = SomeException (PatternMatchFail message)
faultAsException 2 message = SomeException (foldr spelled DivideByZero others)
  where
    others = [Overflow, Underflow, RatioZeroDenominator]
    spelled candidate fallback = if show candidate == message then candidate else fallback
faultAsException 3 message = SomeException (decodeIOError message)
faultAsException 4 "0" = SomeException ExitSuccess
faultAsException 4 status = SomeException (ExitFailure (signed status))
  where
    signed ('-' : digits) = negate (signed digits)
    signed digits = fromInteger (valueInBase 10 digits)
faultAsException _ _ = SomeException NonTermination

instance Exception IOException

instance Exception ExitCode

newtype ErrorCall = ErrorCall String deriving (Eq, Ord)

instance Show ErrorCall where
  show (ErrorCall message) = message

instance Exception ErrorCall

newtype PatternMatchFail = PatternMatchFail String

instance Show PatternMatchFail where
  show (PatternMatchFail message) = message

instance Exception PatternMatchFail

data NonTermination = NonTermination

instance Show NonTermination where
  show NonTermination = "<<loop>>"

instance Exception NonTermination

data ArithException
  = Overflow
  | Underflow
  | LossOfPrecision
  | DivideByZero
  | Denormal
  | RatioZeroDenominator
  deriving (Eq, Ord)

instance Show ArithException where
  show Overflow = "arithmetic overflow"
  show Underflow = "arithmetic underflow"
  show LossOfPrecision = "loss of precision"
  show DivideByZero = "divide by zero"
  show Denormal = "denormal"
  show RatioZeroDenominator = "Ratio has zero denominator"

instance Exception ArithException
