-- | Input and output of strict byte strings. A read finishes before it returns.
module Data.ByteString.Internal.IO where

import Control.Monad ((<$!>))
import Data.ByteString.Internal (ByteString, pack)
import Data.ByteString.Lazy.Internal (fromStrict, toStrict)
import qualified Data.ByteString.Lazy.Internal.IO as Lazy
import qualified Data.Char.Utf8 as Utf8
import Prelude (FilePath, IO, Int, fmap, (.), (>>=))
import System.IO (Handle, stdin)
import qualified System.IO as IO

readFile :: FilePath -> IO ByteString
readFile path = toStrict <$!> Lazy.readFile path

writeFile, appendFile :: FilePath -> ByteString -> IO ()
writeFile path bytes = Lazy.writeFile path (fromStrict bytes)
appendFile path bytes = Lazy.appendFile path (fromStrict bytes)

hGetContents, hGetLine :: Handle -> IO ByteString
hGetContents handle = toStrict <$!> Lazy.hGetContents handle
hGetLine handle = fmap (pack . Utf8.encode) (IO.hGetLine handle)

hGet, hGetSome :: Handle -> Int -> IO ByteString
hGet handle size = fmap toStrict (Lazy.hGet handle size)
hGetSome handle size = hGet handle size

hPut, hPutStr, hPutStrLn :: Handle -> ByteString -> IO ()
hPut handle bytes = Lazy.hPut handle (fromStrict bytes)
hPutStr handle bytes = hPut handle bytes
hPutStrLn handle bytes = Lazy.hPutStrLn handle (fromStrict bytes)

getContents, getLine :: IO ByteString
getContents = hGetContents stdin
getLine = hGetLine stdin

putStr, putStrLn :: ByteString -> IO ()
putStr bytes = Lazy.putStr (fromStrict bytes)
putStrLn bytes = Lazy.putStrLn (fromStrict bytes)

interact :: (ByteString -> ByteString) -> IO ()
interact respond = getContents >>= \input -> putStr (respond input)
