-- | The fields and kinds of failures of input and output.
module GHC.IO.Exception
  ( IOException (ioe_handle, ioe_type, ioe_location, ioe_description, ioe_filename),
    IOErrorType (..), IOError, ioError, userError, ExitCode (..)
  ) where

import Prelude.IOError
import System.Exit
