-- | Files and folders, as unknown code: these can be analysed, but not run.
module System.Directory where

foreign import ccall doesFileExist :: FilePath -> IO Bool
foreign import ccall doesDirectoryExist :: FilePath -> IO Bool
foreign import ccall doesPathExist :: FilePath -> IO Bool
foreign import ccall listDirectory :: FilePath -> IO [FilePath]
foreign import ccall getDirectoryContents :: FilePath -> IO [FilePath]
foreign import ccall getCurrentDirectory :: IO FilePath
foreign import ccall getHomeDirectory :: IO FilePath
foreign import ccall getTemporaryDirectory :: IO FilePath
foreign import ccall canonicalizePath :: FilePath -> IO FilePath
foreign import ccall makeAbsolute :: FilePath -> IO FilePath
foreign import ccall makeRelativeToCurrentDirectory :: FilePath -> IO FilePath
foreign import ccall getAppUserDataDirectory :: FilePath -> IO FilePath
foreign import ccall setCurrentDirectory :: FilePath -> IO ()
foreign import ccall createDirectory :: FilePath -> IO ()
foreign import ccall removeFile :: FilePath -> IO ()
foreign import ccall removeDirectory :: FilePath -> IO ()
foreign import ccall removeDirectoryRecursive :: FilePath -> IO ()
foreign import ccall removePathForcibly :: FilePath -> IO ()
foreign import ccall createDirectoryIfMissing :: Bool -> FilePath -> IO ()
foreign import ccall copyFile :: FilePath -> FilePath -> IO ()
foreign import ccall renameFile :: FilePath -> FilePath -> IO ()
foreign import ccall renameDirectory :: FilePath -> FilePath -> IO ()
foreign import ccall renamePath :: FilePath -> FilePath -> IO ()
foreign import ccall getFileSize :: FilePath -> IO Integer
foreign import ccall findExecutable :: String -> IO (Maybe FilePath)
