import Control.Monad.Error
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.Writer

data Problem = Unknown | Message String deriving Show

instance Error Problem where
  noMsg = Unknown
  strMsg = Message

type Job = ErrorT Problem (ReaderT Int (StateT Int (Writer String)))

perform :: Show a => Job a -> IO ()
perform job = print (runWriter (runStateT (runReaderT (runErrorT job) 10) 0))

main :: IO ()
main = do
  perform (ask >>= put >> local (+ 1) ask)
  perform (tell "before" >> fail "stopped" >> put 1)
  perform (mzero `catchError` (return . show))
  perform (listen (censor reverse (tell "ab")) `mplus` mzero)
  print =<< runErrorT (liftIO (putStrLn "ran") >> throwError "thrown" :: ErrorT String IO ())
