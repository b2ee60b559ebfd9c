{-# LANGUAGE NoImplicitPrelude #-}

-- | Failures of input and output.
--
-- They travel as faults, not as raised values, so that a program that only prints does not depend
-- on exceptions and run-time types.
module Prelude.IOError
  ( FilePath, Handle (..), IOError, IOException (..), IOErrorType (..), ioError, userError,
    decodeIOError
  ) where

import Prelude.Basic
import Prelude.Char
import Prelude.Classes
import Prelude.Enum
import Prelude.Lex
import Prelude.List
import Prelude.Monad
import Prelude.Num
import Prelude.Primitive
import Prelude.Show
import Prelude.Types

type FilePath = String

-- | The number by which the primitives know a handle, and its name.
data Handle = Handle Int String

instance Eq Handle where
  Handle a _ == Handle b _ = a == b

instance Show Handle where
  showsPrec _ (Handle number name) rest =
    if number <= 2 then name ++ rest else "{handle: " ++ name ++ '}' : rest

type IOError = IOException

data IOException = IOError
  { ioe_handle :: Maybe Handle
  , ioe_type :: IOErrorType
  , ioe_location :: String
  , ioe_description :: String
  , ioe_filename :: Maybe FilePath
  }
  deriving (Eq)

data IOErrorType
  = AlreadyExists
  | NoSuchThing
  | ResourceBusy
  | ResourceExhausted
  | EOF
  | IllegalOperation
  | PermissionDenied
  | UserError
  | OtherError
  | InvalidArgument
  | InappropriateType
  | ResourceVanished
  deriving (Eq, Ord, Enum)

instance Show IOErrorType where
  show AlreadyExists = "already exists"
  show NoSuchThing = "does not exist"
  show ResourceBusy = "resource busy"
  show ResourceExhausted = "resource exhausted"
  show EOF = "end of file"
  show IllegalOperation = "illegal operation"
  show PermissionDenied = "permission denied"
  show UserError = "user error"
  show OtherError = "failed"
  show InvalidArgument = "invalid argument"
  show InappropriateType = "inappropriate type"
  show ResourceVanished = "resource vanished"

instance Show IOException where
  show (IOError handle kind location description path) =
    prefix (maybe (maybe "" show handle) id path) ++ prefix location ++ show kind ++ details
    where
      prefix text = if null text then "" else text ++ ": "
      details = if null description then "" else " (" ++ description ++ ")"

userError :: String -> IOError
userError description = IOError Nothing UserError "" description Nothing

ioError :: IOError -> IO a
ioError problem = IO (\_ -> faultOfKind 3 (encodeIOError problem))

instance MonadFail IO where
  fail message = ioError (userError message)

instance Alternative IO where
  empty = fail "mzero"
  IO m <|> IO n = IO $ \world -> case primTry (m world) world of
    Res (Done (Res a)) -> Res a
    Res (Faulted kind message) -> if kind == 3 then n world else faultOfKind kind message
    Res (Raised raised) -> primRaise raised

instance MonadPlus IO

-- | The text to show, then each field after a NUL. A field that may be absent starts with a plus
-- sign when it is there.
encodeIOError :: IOError -> String
encodeIOError problem@(IOError handle kind location description path) =
  concatMap field [show problem, show (fromEnum kind), location, optional path,
    optional (fmap spell handle)]
    ++ description
  where
    field text = filter (\c -> c /= '\0') text ++ "\0"
    optional text = maybe "" (\present -> '+' : present) text
    spell (Handle number name) = show number ++ ' ' : name

decodeIOError :: String -> IOError
decodeIOError message =
  IOError (fmap handle (optional (field 4))) (toEnum (number (field 1))) (field 2) (from 5)
    (optional (field 3))
  where
    from index = iterate (\text -> drop 1 (dropWhile (\c -> c /= '\0') text)) message !! index
    field index = takeWhile (\c -> c /= '\0') (from index)
    optional text = if null text then Nothing else Just (drop 1 text)
    handle text = case span isDigit text of (digits, name) -> Handle (number digits) (drop 1 name)
    number :: String -> Int
    number digits = fromInteger (valueInBase 10 digits)
