-- | Failures of input and output.
module System.IO.Error
  ( IOError, userError, mkIOError, annotateIOError, isAlreadyExistsError, alreadyExistsErrorType,
    isAlreadyExistsErrorType, isDoesNotExistError, doesNotExistErrorType, isDoesNotExistErrorType,
    isAlreadyInUseError, alreadyInUseErrorType, isAlreadyInUseErrorType, isFullError, fullErrorType,
    isFullErrorType, isEOFError, eofErrorType, isEOFErrorType, isIllegalOperation,
    illegalOperationErrorType, isIllegalOperationErrorType, isPermissionError, permissionErrorType,
    isPermissionErrorType, isUserError, userErrorType, isUserErrorType, isResourceVanishedError,
    resourceVanishedErrorType, isResourceVanishedErrorType, ioeGetErrorType, ioeGetLocation,
    ioeGetErrorString, ioeGetHandle, ioeGetFileName, ioeSetErrorType, ioeSetErrorString,
    ioeSetLocation, ioeSetHandle, ioeSetFileName, IOErrorType, ioError, catchIOError, tryIOError,
    modifyIOError
  ) where

import Control.Applicative ((<|>))
import Prelude.Exception (catch)
import Prelude.IOError

catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError action handler = catch action handler

tryIOError :: IO a -> IO (Either IOError a)
tryIOError action = catch (fmap Right action) (\problem -> return (Left problem))

modifyIOError :: (IOError -> IOError) -> IO a -> IO a
modifyIOError change action = catch action (\problem -> ioError (change problem))

mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
mkIOError kind location handle path = IOError handle kind location "" path

annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
annotateIOError problem location handle path = problem
  { ioe_location = location
  , ioe_handle = handle <|> ioe_handle problem
  , ioe_filename = path <|> ioe_filename problem
  }

-- * Fields

ioeGetErrorString :: IOError -> String
ioeGetErrorString problem
  | isUserError problem = ioe_description problem
  | otherwise = show (ioe_type problem)

ioeSetErrorString :: IOError -> String -> IOError
ioeSetErrorString problem description = problem {ioe_description = description}

ioeGetErrorType :: IOError -> IOErrorType
ioeGetErrorType problem = ioe_type problem

ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetErrorType problem kind = problem {ioe_type = kind}

ioeGetLocation :: IOError -> String
ioeGetLocation problem = ioe_location problem

ioeSetLocation :: IOError -> String -> IOError
ioeSetLocation problem location = problem {ioe_location = location}

ioeGetHandle :: IOError -> Maybe Handle
ioeGetHandle problem = ioe_handle problem

ioeSetHandle :: IOError -> Handle -> IOError
ioeSetHandle problem handle = problem {ioe_handle = Just handle}

ioeGetFileName :: IOError -> Maybe FilePath
ioeGetFileName problem = ioe_filename problem

ioeSetFileName :: IOError -> FilePath -> IOError
ioeSetFileName problem path = problem {ioe_filename = Just path}

-- * Kinds

alreadyExistsErrorType :: IOErrorType
alreadyExistsErrorType = AlreadyExists

isAlreadyExistsErrorType :: IOErrorType -> Bool
isAlreadyExistsErrorType kind = kind == AlreadyExists

isAlreadyExistsError :: IOError -> Bool
isAlreadyExistsError problem = ioe_type problem == AlreadyExists

doesNotExistErrorType :: IOErrorType
doesNotExistErrorType = NoSuchThing

isDoesNotExistErrorType :: IOErrorType -> Bool
isDoesNotExistErrorType kind = kind == NoSuchThing

isDoesNotExistError :: IOError -> Bool
isDoesNotExistError problem = ioe_type problem == NoSuchThing

alreadyInUseErrorType :: IOErrorType
alreadyInUseErrorType = ResourceBusy

isAlreadyInUseErrorType :: IOErrorType -> Bool
isAlreadyInUseErrorType kind = kind == ResourceBusy

isAlreadyInUseError :: IOError -> Bool
isAlreadyInUseError problem = ioe_type problem == ResourceBusy

fullErrorType :: IOErrorType
fullErrorType = ResourceExhausted

isFullErrorType :: IOErrorType -> Bool
isFullErrorType kind = kind == ResourceExhausted

isFullError :: IOError -> Bool
isFullError problem = ioe_type problem == ResourceExhausted

eofErrorType :: IOErrorType
eofErrorType = EOF

isEOFErrorType :: IOErrorType -> Bool
isEOFErrorType kind = kind == EOF

isEOFError :: IOError -> Bool
isEOFError problem = ioe_type problem == EOF

illegalOperationErrorType :: IOErrorType
illegalOperationErrorType = IllegalOperation

isIllegalOperationErrorType :: IOErrorType -> Bool
isIllegalOperationErrorType kind = kind == IllegalOperation

isIllegalOperation :: IOError -> Bool
isIllegalOperation problem = ioe_type problem == IllegalOperation

permissionErrorType :: IOErrorType
permissionErrorType = PermissionDenied

isPermissionErrorType :: IOErrorType -> Bool
isPermissionErrorType kind = kind == PermissionDenied

isPermissionError :: IOError -> Bool
isPermissionError problem = ioe_type problem == PermissionDenied

userErrorType :: IOErrorType
userErrorType = UserError

isUserErrorType :: IOErrorType -> Bool
isUserErrorType kind = kind == UserError

isUserError :: IOError -> Bool
isUserError problem = ioe_type problem == UserError

resourceVanishedErrorType :: IOErrorType
resourceVanishedErrorType = ResourceVanished

isResourceVanishedErrorType :: IOErrorType -> Bool
isResourceVanishedErrorType kind = kind == ResourceVanished

isResourceVanishedError :: IOError -> Bool
isResourceVanishedError problem = ioe_type problem == ResourceVanished
