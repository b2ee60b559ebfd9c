{-# LANGUAGE NoImplicitPrelude #-}

-- | The console and whole files.
module Prelude.IO where

import Prelude.Char
import Prelude.Handle
import Prelude.IOError
import Prelude.List
import Prelude.Monad
import Prelude.Read
import Prelude.Show
import Prelude.Types

putChar :: Char -> IO ()
putChar c = hPutChar stdout c

putStr :: String -> IO ()
putStr text = hPutStr stdout text

putStrLn :: String -> IO ()
putStrLn text = hPutStrLn stdout text

print :: Show a => a -> IO ()
print a = hPutStrLn stdout (show a)

getChar :: IO Char
getChar = hGetChar stdin

getLine :: IO String
getLine = hGetLine stdin

getContents :: IO String
getContents = hGetContents stdin

interact :: (String -> String) -> IO ()
interact respond = getContents >>= \input -> putStr (respond input)

readFile :: FilePath -> IO String
readFile path = openHandle "openFile" path Reading >>= hGetContents

writeFile :: FilePath -> String -> IO ()
writeFile path text = writeWhole Writing path text

appendFile :: FilePath -> String -> IO ()
appendFile path text = writeWhole Appending path text

writeWhole :: Access -> FilePath -> String -> IO ()
writeWhole access path text = do
  handle <- openHandle "openFile" path access
  onFailure (hPutStr handle text) (hClose handle)
  hClose handle

readIO :: Read a => String -> IO a
readIO text = case [a | (a, rest) <- reads text, all isSpace rest] of
  [a] -> return a
  [] -> fail "Prelude.readIO: no parse"
  _ -> fail "Prelude.readIO: ambiguous parse"

readLn :: Read a => IO a
readLn = getLine >>= readIO
