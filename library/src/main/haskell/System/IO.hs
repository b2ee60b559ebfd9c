-- | Handles, files and the console. Files are read and written from start to end, in UTF-8 or as
-- bytes.
module System.IO
  ( IO, fixIO, FilePath, Handle, stdin, stdout, stderr, withFile, openFile, IOMode (..), hClose,
    readFile, readFile', writeFile, appendFile, hFileSize, hIsEOF, isEOF, BufferMode (..),
    hSetBuffering, hGetBuffering, hFlush, SeekMode (..), hSeek, hTell, hIsOpen, hIsClosed,
    hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice, hSetEcho, hGetEcho, hShow,
    hWaitForInput, hReady, hGetChar, hGetLine, hLookAhead, hGetContents, hGetContents', hPutChar,
    hPutStr, hPutStrLn, hPrint, interact, putChar, putStr, putStrLn, print, getChar, getLine,
    getContents, getContents', readIO, readLn, withBinaryFile, openBinaryFile, hSetBinaryMode,
    TextEncoding, hSetEncoding, hGetEncoding, latin1, char8, utf8, localeEncoding, Newline (..),
    NewlineMode (..), hSetNewlineMode, nativeNewline, noNewlineTranslation, universalNewlineMode,
    nativeNewlineMode,
    openTempFile, openBinaryTempFile
  ) where

import Prelude.Fix
import Prelude.Handle
import Prelude.IOError
import Prelude.Ix
import Prelude.Monad
import Prelude.Primitive
import Prelude.Types

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
  deriving (Eq, Ord, Ix, Enum, Read, Show)

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Ord, Read, Show)

fixIO :: (a -> IO a) -> IO a
fixIO f = IO (\world -> fixEffect (\a -> runIO (f a)) world)

-- * Opening files

openFile :: FilePath -> IOMode -> IO Handle
openFile path mode = openHandle "openFile" path (toEnum (fromEnum mode))

openBinaryFile :: FilePath -> IOMode -> IO Handle
openBinaryFile path mode = do
  handle <- openHandle "openBinaryFile" path (toEnum (fromEnum mode))
  hSetBinaryMode handle True
  return handle

withFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
withFile path mode use = openFile path mode >>= \handle -> closingAfter handle (use handle)

withBinaryFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
withBinaryFile path mode use =
  openBinaryFile path mode >>= \handle -> closingAfter handle (use handle)

closingAfter :: Handle -> IO r -> IO r
closingAfter handle action = onFailure action (hClose handle) <* hClose handle

readFile' :: FilePath -> IO String
readFile' path = withFile path ReadMode hGetContents'

hFileSize :: Handle -> IO Integer
hFileSize handle@(Handle _ path) = do
  hFlush handle
  fmap (toInteger . length) (withBinaryFile path ReadMode hGetContents')

-- * The state of a handle

hIsEOF :: Handle -> IO Bool
hIsEOF handle@(Handle number _) =
  requireReadable "hIsEOF" handle >> fmap (< 0) (IO (primHandlePeek number))

isEOF :: IO Bool
isEOF = hIsEOF stdin

hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering handle mode = setAttribute Buffering handle $ case mode of
  NoBuffering -> Unbuffered
  LineBuffering -> ByLine
  BlockBuffering _ -> ByBlock

hGetBuffering :: Handle -> IO BufferMode
hGetBuffering handle = bufferingOf handle >>= \buffering -> return $ case buffering of
  Unbuffered -> NoBuffering
  ByLine -> LineBuffering
  _ -> BlockBuffering Nothing

hFlush :: Handle -> IO ()
hFlush handle@(Handle number _) = do
  requireOpen "hFlush" handle
  writable <- hIsWritable handle
  if writable then IO (primHandleFlush number) else return ()

hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsTerminalDevice :: Handle -> IO Bool
hIsOpen handle = fmap (== Open) (getAttribute Status handle)
hIsClosed handle = fmap (== Closed) (getAttribute Status handle)
hIsReadable handle = fmap (`elem` [Reading, Updating]) (accessOf handle)
hIsWritable handle = fmap (/= Reading) (accessOf handle)
hIsTerminalDevice (Handle number _) = IO (primHandleIsTerminal number)

-- | Echoing is left to the terminal.
hSetEcho :: Handle -> Bool -> IO ()
hSetEcho _ _ = return ()

hGetEcho :: Handle -> IO Bool
hGetEcho handle = hIsTerminalDevice handle

hShow :: Handle -> IO String
hShow handle = return (show handle)

-- * Positions: no handle can seek

data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd deriving (Eq, Ord, Ix, Enum, Read, Show)

hIsSeekable :: Handle -> IO Bool
hIsSeekable _ = return False

hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSeek handle _ _ = handleError IllegalOperation "handle is not seekable" "hSeek" handle

hTell :: Handle -> IO Integer
hTell handle = handleError IllegalOperation "handle is not seekable" "hTell" handle

-- * Reading and writing

-- | Waits for as long as it takes.
hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput handle@(Handle number _) _ =
  True <$ nextCharacter "hWaitForInput" handle (IO (primHandlePeek number))

hReady :: Handle -> IO Bool
hReady handle = hWaitForInput handle 0

hLookAhead :: Handle -> IO Char
hLookAhead handle@(Handle number _) = nextCharacter "hLookAhead" handle (IO (primHandlePeek number))

hGetContents' :: Handle -> IO String
hGetContents' handle = hGetContents handle >>= \text -> length text `seq` return text

getContents' :: IO String
getContents' = hGetContents' stdin

hPrint :: Show a => Handle -> a -> IO ()
hPrint handle a = hPutStrLn handle (show a)

-- * Encodings and line ends

-- | A name, and whether each character is one byte.
data TextEncoding = TextEncoding String Bool

instance Show TextEncoding where
  show (TextEncoding name _) = name

utf8, localeEncoding, latin1, char8 :: TextEncoding
utf8 = TextEncoding "UTF-8" False
localeEncoding = utf8
latin1 = TextEncoding "ISO-8859-1" True
char8 = TextEncoding "char8" True

hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBinaryMode handle binary = setAttribute Binary handle binary

hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding handle (TextEncoding _ bytes) = hSetBinaryMode handle bytes

hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetEncoding handle =
  fmap (\binary -> if binary then Nothing else Just utf8) (getAttribute Binary handle)

data Newline = LF | CRLF deriving (Eq, Ord, Read, Show)

data NewlineMode = NewlineMode {inputNL :: Newline, outputNL :: Newline}
  deriving (Eq, Ord, Read, Show)

nativeNewline :: Newline
nativeNewline = LF

noNewlineTranslation, universalNewlineMode, nativeNewlineMode :: NewlineMode
noNewlineTranslation = NewlineMode LF LF
universalNewlineMode = NewlineMode CRLF LF
nativeNewlineMode = noNewlineTranslation

-- | Line ends are never translated.
hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetNewlineMode _ _ = return ()

-- * Temporary files, as unknown code: these can be analysed, but not run

foreign import ccall openTempFile :: FilePath -> String -> IO (FilePath, Handle)
foreign import ccall openBinaryTempFile :: FilePath -> String -> IO (FilePath, Handle)
