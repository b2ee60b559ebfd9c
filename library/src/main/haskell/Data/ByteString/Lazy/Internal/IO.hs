-- | Input and output of lazy byte strings. Handles carry characters, so bytes cross them as UTF-8.
module Data.ByteString.Lazy.Internal.IO where

import Data.ByteString.Lazy.Internal
import qualified Data.Char.Utf8 as Utf8
import Prelude hiding (appendFile, getContents, interact, putStr, putStrLn, readFile, writeFile)
import System.IO (Handle, stdin, stdout)
import qualified System.IO as IO

readFile :: FilePath -> IO ByteString
readFile path = fmap (pack . Utf8.encode) (IO.readFile path)

writeFile, appendFile :: FilePath -> ByteString -> IO ()
writeFile path bytes = IO.writeFile path (Utf8.decodeLeniently (unpack bytes))
appendFile path bytes = IO.appendFile path (Utf8.decodeLeniently (unpack bytes))

hGetContents :: Handle -> IO ByteString
hGetContents handle = fmap (pack . Utf8.encode) (IO.hGetContents handle)

-- | Never splits a character, and so may give up to three bytes more than it is asked for.
hGet :: Handle -> Int -> IO ByteString
hGet handle size = do
  finished <- if size <= 0 then return True else IO.hIsEOF handle
  if finished
    then return mempty
    else do
      bytes <- fmap (\c -> Utf8.encode [c]) (IO.hGetChar handle)
      fmap (pack bytes <>) (hGet handle (size - length bytes))

hPut, hPutStr :: Handle -> ByteString -> IO ()
hPut handle bytes = IO.hPutStr handle (Utf8.decodeLeniently (unpack bytes))
hPutStr handle bytes = hPut handle bytes

hPutStrLn :: Handle -> ByteString -> IO ()
hPutStrLn handle bytes = hPut handle bytes >> IO.hPutChar handle '\n'

getContents :: IO ByteString
getContents = hGetContents stdin

putStr, putStrLn :: ByteString -> IO ()
putStr bytes = hPut stdout bytes
putStrLn bytes = hPutStrLn stdout bytes

interact :: (ByteString -> ByteString) -> IO ()
interact respond = getContents >>= \input -> putStr (respond input)
