{-# LANGUAGE NoImplicitPrelude #-}

-- | Opening, reading and writing handles.
module Prelude.Handle where

import Prelude.Basic
import Prelude.Classes
import Prelude.Enum
import Prelude.IOError
import Prelude.List
import Prelude.Monad
import Prelude.Num
import Prelude.Primitive
import Prelude.Types

stdin, stdout, stderr :: Handle
stdin = Handle 0 "<stdin>"
stdout = Handle 1 "<stdout>"
stderr = Handle 2 "<stderr>"

-- * Attributes

-- | In the order of the primitives' numbering.
data Attribute = Binary | Status | Buffering | Mode deriving (Enum)

getAttribute :: Enum a => Attribute -> Handle -> IO a
getAttribute attribute (Handle number _) =
  fmap toEnum (IO (primHandleGetAttribute number (fromEnum attribute)))

setAttribute :: Enum a => Attribute -> Handle -> a -> IO ()
setAttribute attribute (Handle number _) value =
  IO (primHandleSetAttribute number (fromEnum attribute) (fromEnum value))

-- | A handle is semi-closed while its contents are read lazily.
data Status = Open | SemiClosed | Closed deriving (Eq, Enum)

-- | In the order of the primitives' numbering.
data Access = Reading | Writing | Appending | Updating deriving (Eq, Enum)

data Buffering = Initial | Unbuffered | ByLine | ByBlock deriving (Eq, Enum)

accessOf :: Handle -> IO Access
accessOf handle =
  if handle == stdout || handle == stderr then return Writing else getAttribute Mode handle

bufferingOf :: Handle -> IO Buffering
bufferingOf handle@(Handle number _) = getAttribute Buffering handle >>= \chosen -> case chosen of
  Initial
    | handle == stderr -> return Unbuffered
    | otherwise ->
        fmap (\terminal -> if terminal then ByLine else ByBlock) (IO (primHandleIsTerminal number))
  _ -> return chosen

-- * Checks, which take the name of the operation for errors

handleError :: IOErrorType -> String -> String -> Handle -> IO a
handleError kind description operation handle@(Handle _ name) =
  ioError (IOError (Just handle) kind operation description (Just name))

requireOpen :: String -> Handle -> IO ()
requireOpen operation handle = getAttribute Status handle >>= \status -> case status of
  Open -> return ()
  SemiClosed -> handleError IllegalOperation "handle is semi-closed" operation handle
  Closed -> handleError IllegalOperation "handle is closed" operation handle

requireReadable :: String -> Handle -> IO ()
requireReadable operation handle = do
  requireOpen operation handle
  access <- accessOf handle
  if access == Reading || access == Updating
    then return ()
    else handleError IllegalOperation "handle is not open for reading" operation handle

requireWritable :: String -> Handle -> IO ()
requireWritable operation handle = do
  requireOpen operation handle
  access <- accessOf handle
  if access /= Reading
    then return ()
    else handleError IllegalOperation "handle is not open for writing" operation handle

-- * Opening and closing

openHandle :: String -> FilePath -> Access -> IO Handle
openHandle operation path access = do
  number <- IO (primHandleOpen path (fromEnum access))
  let handle = Handle number path
  if number >= 0 then handle <$ setAttribute Mode handle access else refuse (negate number)
  where
    refuse :: Int -> IO Handle
    refuse 1 = failure NoSuchThing "No such file or directory"
    refuse 2 = failure PermissionDenied "Permission denied"
    refuse 3 = failure InappropriateType "is a directory"
    refuse _ = failure OtherError ""
    failure kind description = ioError (IOError Nothing kind operation description (Just path))

hClose :: Handle -> IO ()
hClose handle@(Handle number _) = getAttribute Status handle >>= \status ->
  if status == Closed
    then return ()
    else setAttribute Status handle Closed >> IO (primHandleClose number)

-- * Reading

hGetChar :: Handle -> IO Char
hGetChar handle@(Handle number _) = nextCharacter "hGetChar" handle (IO (primHandleRead number))

nextCharacter :: String -> Handle -> IO Int -> IO Char
nextCharacter operation handle fetch = do
  requireReadable operation handle
  code <- fetch
  if code < 0 then handleError EOF "" operation handle else return (primIntToChar code)

hGetLine :: Handle -> IO String
hGetLine handle@(Handle number _) = do
  requireReadable "hGetLine" handle
  backwards <- IO (takeLine number [])
  case backwards of
    [] -> handleError EOF "" "hGetLine" handle
    c : line -> return (reverse (if c == '\n' then line else backwards))

-- | Reads up to and including a newline, and gives the characters in reverse.
takeLine :: Int -> String -> World -> Res String
takeLine number seen world = case primHandleRead number world of
  Res code
    | primIntLess code 0 -> Res seen
    | primIntEqual code 10 -> Res ('\n' : seen)
    | otherwise -> takeLine number (primIntToChar code : seen) world

hGetContents :: Handle -> IO String
hGetContents handle = do
  requireReadable "hGetContents" handle
  setAttribute Status handle SemiClosed
  lazyContents handle

-- | Reads a line whenever one is needed.
lazyContents :: Handle -> IO String
lazyContents handle@(Handle number _) = interleave $ getAttribute Status handle >>= \status ->
  if status == Closed
    then handleError IllegalOperation "delayed read on closed handle" "hGetContents" handle
    else IO (takeLine number []) >>= \backwards ->
      if null backwards
        then [] <$ hClose handle
        else fmap (reverseOnto backwards) (lazyContents handle)

-- | Puts off an action until its result is needed.
interleave :: IO a -> IO a
interleave (IO action) = IO (\world -> Res (case action world of Res a -> a))

-- * Writing

hPutStr :: Handle -> String -> IO ()
hPutStr handle@(Handle number _) text = do
  requireWritable "hPutStr" handle
  buffering <- bufferingOf handle
  writeChunks number buffering text

hPutStrLn :: Handle -> String -> IO ()
hPutStrLn handle text = hPutStr handle (text ++ "\n")

hPutChar :: Handle -> Char -> IO ()
hPutChar handle c = requireWritable "hPutChar" handle >> hPutStr handle [c]

-- | Evaluates a buffer's worth of text before writing any of it. As with GHC, what precedes an
-- error within one buffer is lost.
writeChunks :: Int -> Buffering -> String -> IO ()
writeChunks number buffering text = case chunkLength of
  Nothing -> write text
  Just size -> write (take size text) >> writeChunks number buffering (drop size text)
  where
    chunkLength = case buffering of
      Unbuffered -> if null text then Nothing else Just 1
      _ -> fullChunk (buffering == ByLine) 1 text
    write chunk = do
      IO (primHandleWrite number chunk)
      if buffering == ByBlock then return () else IO (primHandleFlush number)

-- | How many characters fill a buffer, unless the text ends first.
fullChunk :: Bool -> Int -> String -> Maybe Int
fullChunk _ _ [] = Nothing
fullChunk byLine count (c : cs)
  | primIntEqual count 2047 = Just count
  | byLine, c == '\n' = Just count
  | otherwise = fullChunk byLine (primIntAdd count 1) cs
