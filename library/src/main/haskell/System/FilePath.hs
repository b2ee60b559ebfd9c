-- | File paths, with the conventions of POSIX.
module System.FilePath (module System.FilePath.Posix) where

import System.FilePath.Posix
