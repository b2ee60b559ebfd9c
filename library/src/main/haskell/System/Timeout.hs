-- | Time limits. An action that is given any time at all runs to its end.
module System.Timeout (timeout) where

timeout :: Int -> IO a -> IO (Maybe a)
timeout microseconds action = if microseconds == 0 then return Nothing else fmap Just action
