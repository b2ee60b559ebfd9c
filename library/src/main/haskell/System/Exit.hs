-- | Ending the program.
module System.Exit (ExitCode (..), exitWith, exitFailure, exitSuccess, die) where

import Prelude.Basic
import Prelude.Handle
import Prelude.IOError
import Prelude.Types

data ExitCode = ExitSuccess | ExitFailure Int deriving (Eq, Ord, Read, Show)

exitWith :: ExitCode -> IO a
exitWith ExitSuccess = IO (\_ -> faultOfKind 4 "0")
exitWith (ExitFailure status)
  | status == 0 = ioError (IOError Nothing InvalidArgument "exitWith" "invalid argument" Nothing)
  | otherwise = IO (\_ -> faultOfKind 4 (show status))

exitFailure :: IO a
exitFailure = exitWith (ExitFailure 1)

exitSuccess :: IO a
exitSuccess = exitWith ExitSuccess

die :: String -> IO a
die message = hPutStrLn stderr message >> exitFailure
