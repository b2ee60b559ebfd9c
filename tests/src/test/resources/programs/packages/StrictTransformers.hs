import Control.Exception
import Control.Monad.RWS.Strict (RWS, ask, get, put, runRWS, tell)
import qualified Control.Monad.State.Lazy as Lazy
import qualified Control.Monad.State.Strict as Strict
import qualified Control.Monad.Writer.Lazy as LazyWriter
import qualified Control.Monad.Writer.Strict as StrictWriter

class Monad m => Counting m where
  tick :: m String

instance Monad m => Counting (Lazy.StateT s m) where
  tick = return "lazy"

instance Monad m => Counting (Strict.StateT s m) where
  tick = return "strict"

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \(ErrorCall reason) -> putStrLn reason

step :: RWS Int [Int] Int ()
step = ask >>= \by -> get >>= \n -> tell [n] >> put (n + by)

main :: IO ()
main = do
  print (Lazy.evalState tick (), Strict.evalState tick ())
  attempt (Lazy.execState (Lazy.state (error "evaluated") >> put 'a') 'z')
  attempt (Strict.execState (Strict.state (error "evaluated") >> put 'a') 'z')
  print (take 3 (LazyWriter.execWriter (mapM_ (\n -> tell [n]) [1 :: Int ..])))
  print (StrictWriter.runWriter (Strict.execStateT (get >>= tell >> put "new") "old"))
  print (runRWS (step >> step) 10 1)
