-- | The program's arguments and environment.
module System.Environment
  ( getArgs, getProgName, getExecutablePath, getEnv, lookupEnv, getEnvironment
  ) where

import Prelude.IOError
import Prelude.Primitive
import Prelude.Types

getArgs :: IO [String]
getArgs = IO primArguments

getProgName :: IO String
getProgName = IO primProgramName

getExecutablePath :: IO FilePath
getExecutablePath = getProgName

getEnvironment :: IO [(String, String)]
getEnvironment = IO primEnvironment

lookupEnv :: String -> IO (Maybe String)
lookupEnv name = fmap (lookup name) getEnvironment

getEnv :: String -> IO String
getEnv name = lookupEnv name >>= maybe (ioError missing) return
  where
    missing = IOError Nothing NoSuchThing "getEnv" "no environment variable" (Just name)
