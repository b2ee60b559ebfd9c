-- | Input and output of lazy text. Input is read as it is demanded.
module Data.Text.Lazy.IO where

import qualified Data.Text.IO as Strict
import Data.Text.Lazy (Text, fromStrict, pack, toStrict)
import Prelude (FilePath, IO, fmap, (>>=))
import System.IO (Handle, stdin)
import qualified System.IO as IO

readFile :: FilePath -> IO Text
readFile path = fmap pack (IO.readFile path)

writeFile, appendFile :: FilePath -> Text -> IO ()
writeFile path text = Strict.writeFile path (toStrict text)
appendFile path text = Strict.appendFile path (toStrict text)

hGetContents, hGetLine :: Handle -> IO Text
hGetContents handle = fmap pack (IO.hGetContents handle)
hGetLine handle = fmap fromStrict (Strict.hGetLine handle)

hPutStr, hPutStrLn :: Handle -> Text -> IO ()
hPutStr handle text = Strict.hPutStr handle (toStrict text)
hPutStrLn handle text = Strict.hPutStrLn handle (toStrict text)

getContents, getLine :: IO Text
getContents = hGetContents stdin
getLine = hGetLine stdin

putStr, putStrLn :: Text -> IO ()
putStr text = Strict.putStr (toStrict text)
putStrLn text = Strict.putStrLn (toStrict text)

interact :: (Text -> Text) -> IO ()
interact respond = getContents >>= \input -> putStr (respond input)
