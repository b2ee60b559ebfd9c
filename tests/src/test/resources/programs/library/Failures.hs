{-# LANGUAGE ScopedTypeVariables #-}

-- | Exceptions, the library's errors, and run-time types.
module Main (main) where

import Control.Applicative
import Control.Exception
import Data.Array
import Data.Char
import Data.Dynamic
import Data.Ratio
import Data.Typeable
import Data.Word
import Numeric.Natural
import System.Exit
import System.IO
import System.IO.Error

data Trouble = Trouble Int deriving (Show)

instance Exception Trouble

attempt :: Show a => a -> IO ()
attempt a = report (evaluate a >>= print)

report :: IO () -> IO ()
report action = action `catches`
  [ Handler (\(ErrorCall message) -> putStrLn ("error: " ++ message))
  , Handler (\(e :: ArithException) -> putStrLn ("arithmetic: " ++ show e))
  , Handler (\(PatternMatchFail _) -> putStrLn "match failure")
  , Handler (\(e :: IOException) -> putStrLn ("input or output: " ++ show e))
  , Handler (\(e :: SomeException) -> putStrLn ("other: " ++ show e))
  ]

main :: IO ()
main = do
  mapM_ attempt [head [], last [], maximum [], foldr1 (+) [], [1] !! 1, [1] !! (-1), read "x",
    2 ^ (-1) :: Int]
  mapM_ attempt [1 `div` 0, minBound `div` (-1), succ maxBound, digitToInt 'x', ord (chr (-1)),
    throw (Trouble 1)]
  attempt (1 % 0) >> attempt (1 - 2 :: Natural) >> attempt (toEnum 300 :: Word8)
    >> attempt (succ True)
  attempt (listArray (0, 1 :: Int) "a" ! 2) >> attempt (listArray (0, 1) "a" ! 1)
  attempt (case words "a" of [] -> ())
  report (putStrLn ("lost" ++ error "in the buffer"))
  report (fail "failed") >> report (exitWith (ExitFailure 3)) >> report (throwIO Underflow)
  report (readFile "no such file" >>= putStr) >> report (hGetLine stdout >>= putStr)
  report (bracket (return 1) (\n -> putStrLn ("release " ++ show n)) (throwIO . Trouble))
  report ((error "first" `finally` putStrLn "cleaned") `onException` putStrLn "noticed")
  report (ioError (userError "first") <|> putStrLn "second")
  Left problem <- tryIOError (openFile "no such file" ReadMode)
  print (isDoesNotExistError problem, ioeGetFileName problem, ioeGetErrorString problem)
  try (throwIO (Trouble 2)) >>= \outcome -> print (outcome :: Either Trouble ())
  tryJust (\e -> if e == DivideByZero then Just "zero" else Nothing)
    (evaluate (1 `mod` 0)) >>= print
  print (typeOf (Just [1 :: Int], not, ()), typeRep (Proxy :: Proxy (Either (Maybe Int) Trouble)))
  print (cast 'a' :: Maybe Char, cast 'a' :: Maybe Int, toDyn not)
  print (fromDynamic (toDyn not `dynApp` toDyn True) :: Maybe Bool, fromDyn (toDyn 'a') "none")
