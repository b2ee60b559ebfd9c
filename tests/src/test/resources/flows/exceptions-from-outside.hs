-- A library's user may throw any exception that it can name.
module Library (Retry (..), retrying) where

import Control.Exception

newtype Retry = Retry (() -> IO ())

instance Show Retry where show _ = "retry"
instance Exception Retry

retrying :: IO () -> IO ()
retrying action = action `catch` \(Retry again) -> again () -- targets again: unknown
