-- | Taking POSIX file paths apart and putting them together. The drive is the leading slashes.
module System.FilePath.Posix (module System.FilePath.Posix, FilePath) where

import Data.List (dropWhileEnd, isSuffixOf)
import Data.List.Packed (stripSuffix, takeWhileEnd)
import Data.List.Split (chop, splitOn)
import Data.Maybe (fromMaybe)
import System.Environment (getEnv)

infixr 7 <.>, -<.>
infixr 5 </>

pathSeparator, searchPathSeparator, extSeparator :: Char
pathSeparator = '/'
searchPathSeparator = ':'
extSeparator = '.'

pathSeparators :: [Char]
pathSeparators = [pathSeparator]

isPathSeparator, isSearchPathSeparator, isExtSeparator :: Char -> Bool
isPathSeparator c = c == pathSeparator
isSearchPathSeparator c = c == searchPathSeparator
isExtSeparator c = c == extSeparator

splitSearchPath :: String -> [FilePath]
splitSearchPath paths = [if null path then "." else path | path <- splitOn ":" paths]

getSearchPath :: IO [FilePath]
getSearchPath = fmap splitSearchPath (getEnv "PATH")

splitExtension, splitExtensions :: FilePath -> (String, String)
splitExtension path
  | hasExtension path = (init (dropWhileEnd (/= '.') path), '.' : takeWhileEnd (/= '.') path)
  | otherwise = (path, "")
splitExtensions path = case break (== '.') (takeFileName path) of
  (stem, extensions) -> (dropWhileEnd (/= '/') path ++ stem, extensions)

takeExtension, takeExtensions, dropExtension, dropExtensions :: FilePath -> String
takeExtension path = snd (splitExtension path)
takeExtensions path = snd (splitExtensions path)
dropExtension path = fst (splitExtension path)
dropExtensions path = fst (splitExtensions path)

addExtension, (<.>), replaceExtension, (-<.>), replaceExtensions :: FilePath -> String -> FilePath
addExtension path "" = path
addExtension path extension@('.' : _) = path ++ extension
addExtension path extension = path ++ '.' : extension
path <.> extension = addExtension path extension
replaceExtension path extension = dropExtension path <.> extension
path -<.> extension = replaceExtension path extension
replaceExtensions path extension = dropExtensions path <.> extension

hasExtension :: FilePath -> Bool
hasExtension path = '.' `elem` takeFileName path

isExtensionOf :: String -> FilePath -> Bool
isExtensionOf extension path =
  (if null extension then "." else "" <.> extension) `isSuffixOf` takeExtensions path

stripExtension :: String -> FilePath -> Maybe FilePath
stripExtension extension path = stripSuffix ("" <.> extension) path

splitFileName :: FilePath -> (String, String)
splitFileName path = (dropFileName path, takeFileName path)

takeFileName, dropFileName, takeBaseName, takeDirectory :: FilePath -> FilePath
takeFileName path = takeWhileEnd (/= '/') path
dropFileName path = if '/' `elem` path then dropWhileEnd (/= '/') path else "./"
takeBaseName path = dropExtension (takeFileName path)
takeDirectory path = dropTrailingPathSeparator (dropFileName path)

replaceFileName, replaceBaseName, replaceDirectory :: FilePath -> String -> FilePath
replaceFileName path name = dropWhileEnd (/= '/') path </> name
replaceBaseName path stem = dropWhileEnd (/= '/') path `joinDrive` (stem <.> takeExtension path)
replaceDirectory path directory = directory `joinDrive` takeFileName path

combine, (</>), joinDrive :: FilePath -> FilePath -> FilePath
combine directory path = if isAbsolute path then path else joinDrive directory path
directory </> path = combine directory path
joinDrive directory path
  | null directory || null path = directory ++ path
  | otherwise = addTrailingPathSeparator directory ++ path

splitPath, splitDirectories :: FilePath -> [FilePath]
splitPath path = chop component path
  where
    component input = case fmap (span (== '/')) (break (== '/') input) of
      (name, (slashes, rest)) -> (name ++ slashes, rest)
splitDirectories path = map dropTrailingPathSeparator (splitPath path)

joinPath :: [FilePath] -> FilePath
joinPath components = foldr combine "" components

splitDrive :: FilePath -> (FilePath, FilePath)
splitDrive path = span (== '/') path

takeDrive, dropDrive :: FilePath -> FilePath
takeDrive path = fst (splitDrive path)
dropDrive path = snd (splitDrive path)

hasDrive, isDrive, isAbsolute, isRelative, hasTrailingPathSeparator, isValid :: FilePath -> Bool
hasDrive path = take 1 path == "/"
isDrive path = hasDrive path && null (dropDrive path)
isAbsolute path = hasDrive path
isRelative path = not (hasDrive path)
hasTrailingPathSeparator path = "/" `isSuffixOf` path
isValid path = makeValid path == path

addTrailingPathSeparator, dropTrailingPathSeparator, normalise, makeValid :: FilePath -> FilePath
addTrailingPathSeparator path = if hasTrailingPathSeparator path then path else path ++ "/"
dropTrailingPathSeparator path = if isDrive path then path else dropWhileEnd (== '/') path
normalise path
  | any (`isSuffixOf` dropDrive path) ["/", "/."] = addTrailingPathSeparator tidied
  | otherwise = tidied
  where
    steps = ["/" | isAbsolute path] ++ filter (/= ".") (splitDirectories (dropDrive path))
    tidied = if null steps then "." else joinPath steps
makeValid "" = "_"
makeValid path = [if c == '\0' then '_' else c | c <- path]

equalFilePath :: FilePath -> FilePath -> Bool
equalFilePath first second = canonical first == canonical second
  where
    canonical path = dropTrailingPathSeparator (normalise path)

makeRelative :: FilePath -> FilePath -> FilePath
makeRelative root path
  | equalFilePath root path = "."
  | isAbsolute root /= isAbsolute path = path
  | otherwise = fromMaybe path (beneath (drop (fromEnum (isAbsolute root)) root) (dropDrive path))
  where
    beneath "" rest = Just rest
    beneath outer inner
      | equalFilePath (firstStep outer) (firstStep inner) = beneath (onward outer) (onward inner)
      | otherwise = Nothing
    firstStep steps = takeWhile (/= '/') steps
    onward steps = dropDrive (dropWhile (/= '/') steps)
