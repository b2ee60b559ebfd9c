-- The monad transformers with their own, unoverloaded operations.
module Main (main) where

import Control.Applicative (Alternative (..))
import Control.Monad
import Control.Monad.Fix (mfix)
import Control.Monad.IO.Class (liftIO)
import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Cont
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.RWS.Strict as RWS
import Control.Monad.Trans.Reader
import Control.Monad.Trans.State
import Control.Monad.Trans.Writer

type Parser = StateT String []

item :: Parser Char
item = do
  c : rest <- get
  put rest
  return c

fresh :: State Int Int
fresh = state (\n -> (n, n + 1))

countdown :: Int -> Writer [Int] ()
countdown n = tell [n] >> countdown (n - 1)

halve :: Int -> ExceptT String (Writer [String]) Int
halve n
  | odd n = throwE ("odd: " ++ show n)
  | otherwise = lift (tell ["halved " ++ show n]) >> return (n `div` 2)

main :: IO ()
main = do
  print (runStateT (many (mfilter (/= 'c') item)) "abcd")
  print (take 5 (evalState (mapM (const fresh) (repeat ())) 10))
  print (execState (withState (* 2) (modify' (+ 1) >> gets negate >>= put)) (4 :: Int))
  print (runState (mapState (\(x, s) -> (s, x)) fresh) 7)
  print (take 3 (evalState (mfix (\xs -> fmap (: xs) fresh)) 1))
  print (take 4 (execWriter (countdown 9)))
  print (runWriter (listens length (censor reverse (tell "ab" *> tell "c"))))
  print (runWriter (pass (tell "x" >> return (True, ("<" ++)))))
  print (writer (1 :: Int, "log") :: Writer String Int)
  print (runReader ((,) <$> asks (+ 1) <*> local (* 2) ask) (5 :: Int))
  print (runReader (withReader length (mapReader show ask)) "four")
  print (runWriter (runExceptT (halve 12 >>= halve >>= halve)))
  print (runWriter (runExceptT (halve 3 `catchE` (halve . (* 2) . length))))
  print (runExcept (throwE "a" <|> withExcept reverse (throwE "bc")) :: Either String ())
  print (Just (except (Right 'x') :: Except () Char), sum (MaybeT [Just 1, Nothing, Just (2 :: Int)]))
  runMaybeT (liftIO (putStrLn "tried") >> mzero <|> return 'm') >>= print
  runExceptT (maybeToExceptT "none" (do { [x] <- return "ab"; return x })) >>= print
  print (runIdentityT (IdentityT [1, 2 :: Int] >>= \x -> lift [x, x * 10]))
  print (evalCont (callCC (\leave -> mapM (\x -> when (x < 0) (leave []) >> return x) [1, -2 :: Int])))
  print (evalCont (reset (fmap (+ 1) (shift (\k -> return (k (k (10 :: Int))))))))
  evalContT (ContT (forM_ "ab") >>= lift . print)
  let step = RWS.ask >>= \r -> RWS.modify (+ r) >> RWS.get >>= \s -> RWS.tell [s] >> return (s * 2)
  print (RWS.runRWS (step >> RWS.local (* 10) (RWS.listen step)) 3 (1 :: Int))
  print (RWS.evalRWS (RWS.censor reverse (replicateM 2 step)) 1 0, RWS.execRWS step 2 2)
