-- | Text encodings. Files are opened in UTF-8 whatever is chosen here.
module GHC.IO.Encoding
  ( TextEncoding, utf8, latin1, char8, getLocaleEncoding, setLocaleEncoding
  ) where

import System.IO

getLocaleEncoding :: IO TextEncoding
getLocaleEncoding = return localeEncoding

setLocaleEncoding :: TextEncoding -> IO ()
setLocaleEncoding _ = return ()
