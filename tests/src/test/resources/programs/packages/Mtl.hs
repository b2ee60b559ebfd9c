{-# LANGUAGE FlexibleContexts, GeneralizedNewtypeDeriving #-}

-- The overloaded operations, lifted through stacks of transformers.
module Main (main) where

import Control.Monad.Cont
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.RWS
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.Trans.Maybe (runMaybeT)
import Control.Monad.Writer

data Term = Number Int | Variable String | Divide Term Term | Let String Term Term | Try Term Term

type Scope = [(String, Int)]

newtype Eval a = Eval (ReaderT Scope (ExceptT String (WriterT [String] (State Int))) a)
  deriving
    ( Functor, Applicative, Monad, MonadReader Scope, MonadError String, MonadWriter [String]
    , MonadState Int
    )

evaluate ::
  (MonadReader Scope m, MonadError String m, MonadWriter [String] m, MonadState Int m) =>
  Term -> m Int
evaluate term = modify (+ 1) >> case term of
  Number n -> return n
  Variable name -> tell [name] >> asks (lookup name) >>= maybe (throwError name) return
  Let name bound body -> evaluate bound >>= \x -> local ((name, x) :) (evaluate body)
  Try body fallback -> evaluate body `catchError` \problem -> tell [problem] >> evaluate fallback
  Divide top bottom -> do
    divisor <- evaluate bottom
    when (divisor == 0) (throwError "zero")
    fmap (`div` divisor) (evaluate top)

runEval :: Eval a -> ((Either String a, [String]), Int)
runEval (Eval action) = runState (runWriterT (runExceptT (runReaderT action []))) 0

sample :: Term
sample = Let "x" (Number 0) (Try (Divide (Number 1) (Variable "x")) (Divide (Number 9) (Number 2)))

tick :: MonadRWS Int (Sum Int) Int m => m ()
tick = ask >>= \step -> modify' (+ step) >> gets Sum >>= tell

main :: IO ()
main = do
  print (runEval (evaluate sample))
  print (runEval (listen (censor (map reverse) (evaluate (Let "ab" sample (Variable "ab"))))))
  print (runEval (evaluate (Variable "missing")))
  print (runRWST (evaluate sample) [] 0 :: Either String (Int, Int, [String]))
  print (runRWS (runMaybeT (replicateM_ 3 tick)) 2 0)
  print (runIdentity (execStateT (runIdentityT (zipWithM_ (\a b -> modify (+ a * b)) [1, 2] [3, 4])) (0 :: Int)))
  print (runCont (runStateT (callCC (\leave -> put 'b' >> leave () >> put 'c')) 'a') id)
  print (runReader (runContT (local (+ 1) ask >>= \a -> asks ((,) a)) return) (1 :: Int))
  print (local (* 2) (asks (+ 1)) (4 :: Int), catchError Nothing (\() -> Just 'j'))
  print (liftEither (Left 'e') `catchError` (Right . succ) :: Either Char Char)
  flip evalStateT (0 :: Int) $ do
    (put 1 >> liftIO (ioError (userError "lost"))) `catchError` (liftIO . print)
    get >>= lift . print
