-- Splitting lists, and taking file paths apart, on all short inputs.
module Main (main) where

import Control.Monad (replicateM)
import Data.Char (ord)
import Data.List.Split
import System.FilePath

upTo :: Int -> String -> [String]
upTo longest alphabet = concatMap (`replicateM` alphabet) [0 .. longest]

-- Shows the result for a few inputs, and a checksum of it for many.
survey :: Show a => [String] -> [String] -> (String -> a) -> IO ()
survey few many f = print (map f few, foldl mix 0 (concatMap (show . f) many))
  where
    mix total c = (total * 31 + ord c) `mod` 1000003

splitting :: (String -> [String]) -> IO ()
splitting = survey [",a,,b;,", ""] (upTo 3 "a,;")

path :: Show a => (FilePath -> a) -> IO ()
path = survey ["/src/./Data//Map.tar.gz", "notes"] (upTo 4 "a./")

paths :: Show a => (FilePath -> FilePath -> a) -> IO ()
paths f = survey ["src/Map.hs"] (upTo 3 "a./") (\first -> map (f first) ["", ".", "/", "a", "a/", ".a", "/a/a", "src"])

main :: IO ()
main = do
  mapM_ splitting [splitOn ",", splitOn ",,", splitOn "", splitOneOf ",;", endBy ",", endByOneOf ",;"]
  mapM_ splitting [splitWhen (== ','), wordsBy (== ','), linesBy (== ','), chunksOf 2, divvy 2 1]
  mapM_ splitting [splitPlaces [1, 0, 2 :: Int], splitPlacesBlanks [1, 0, 2 :: Int]]
  mapM_ (splitting . split) [startsWith ",", endsWithOneOf ",;", defaultSplitter, onSublist ""]
  sequence_
    [ splitting (split (placement (blanks (oneOf ",;"))))
    | placement <- [id, dropDelims, keepDelimsL, keepDelimsR]
    , blanks <- [id, condense, dropBlanks, dropInnerBlanks]
    ]
  mapM_ path [splitExtension, splitExtensions, splitFileName, splitDrive]
  mapM_ path [takeBaseName, takeDirectory, normalise, dropTrailingPathSeparator, makeValid]
  mapM_ path [splitPath, splitDirectories]
  mapM_ path [hasExtension, isDrive, isValid, isAbsolute]
  mapM_ paths [(</>), (<.>), (-<.>), replaceFileName, replaceBaseName, replaceDirectory, makeRelative, joinDrive]
  mapM_ paths [equalFilePath, isExtensionOf, flip isExtensionOf]
  paths (flip stripExtension)
  print (joinPath ["a", "b/", "c"], splitSearchPath "a::b")
