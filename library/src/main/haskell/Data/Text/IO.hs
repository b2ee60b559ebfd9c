-- | Input and output of text. A read finishes before it returns.
module Data.Text.IO where

import Control.DeepSeq ((<$!!>))
import Data.Text.Internal
import Prelude (FilePath, IO, fmap, (>>=))
import System.IO (Handle)
import qualified System.IO as IO

readFile :: FilePath -> IO Text
readFile path = pack <$!!> IO.readFile path

writeFile, appendFile :: FilePath -> Text -> IO ()
writeFile path text = IO.writeFile path (unpack text)
appendFile path text = IO.appendFile path (unpack text)

hGetContents, hGetLine :: Handle -> IO Text
hGetContents handle = pack <$!!> IO.hGetContents handle
hGetLine handle = fmap pack (IO.hGetLine handle)

hPutStr, hPutStrLn :: Handle -> Text -> IO ()
hPutStr handle text = IO.hPutStr handle (unpack text)
hPutStrLn handle text = IO.hPutStrLn handle (unpack text)

getContents, getLine :: IO Text
getContents = hGetContents IO.stdin
getLine = hGetLine IO.stdin

putStr, putStrLn :: Text -> IO ()
putStr text = hPutStr IO.stdout text
putStrLn text = hPutStrLn IO.stdout text

interact :: (Text -> Text) -> IO ()
interact respond = getContents >>= \input -> putStr (respond input)
