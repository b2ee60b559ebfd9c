-- | The program's arguments and environment.
module System.Environment
  ( getArgs, getProgName, getExecutablePath, getEnv, lookupEnv, getEnvironment, setEnv, unsetEnv
  , withArgs, withProgName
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

-- * Changes, as unknown code: these can be analysed, but not run

foreign import ccall setEnv :: String -> String -> IO ()
foreign import ccall unsetEnv :: String -> IO ()
foreign import ccall withArgs :: [String] -> IO a -> IO a
foreign import ccall withProgName :: String -> IO a -> IO a
