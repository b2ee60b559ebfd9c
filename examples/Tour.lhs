A small job queue that uses most of Haskell 2010, in the literate style. Its jobs keep functions in
records and arrays, so `hmflow analyze` has something to say about each way of calling them.

> {-# LANGUAGE CPP, BangPatterns #-}
> module Main (main) where
>
> import Control.Monad (forM_, unless)
> import Data.Array
> import qualified Data.Char as Char
> import Data.List hiding (insert)

#define SLOTS 3

> infixr 5 :>
>
> data Priority = Low | Normal | Urgent deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)
>
> data Job = Job {title :: String, priority :: !Priority, work :: Double -> Double}
>
> data Queue a = Done | a :> Queue a deriving (Eq, Show)
>
> newtype Cost = Cost {units :: Integer} deriving (Eq, Ord, Show)
>
> type Plan = Array Priority [Job]
>
> class Ranked a where
>   rank :: a -> Int
>   outranks :: a -> a -> Bool
>   a `outranks` b = rank a > rank b
>
> instance Ranked Job where
>   rank = fromEnum . priority
>
> insert :: Ranked a => a -> Queue a -> Queue a
> insert new queue@(first :> rest)
>   | new `outranks` first = new :> queue
>   | otherwise = first :> insert new rest
> insert new Done = new :> Done

#if __GLASGOW_HASKELL__ >= 900 && defined(SLOTS)

> jobs =
>   take SLOTS
>     [ Job {title = "halve", priority = Low, work = (/ 2.0)},
>       Job "negate" Urgent (\x -> -x),
>       (head jobs) {title = "round", work = fromInteger . round}
>     ]

#endif

> plan :: Plan
> plan = accumArray (flip (:)) [] (minBound, maxBound) [(priority job, job) | job <- jobs]
>
> runAll !input Done = input
> runAll input (Job {work = step} :> rest) = runAll (step input) rest
>
> cost 0 = Cost 0
> cost n = let ~(whole, part) = n `divMod` 2 in Cost (whole + part)
>
> shout "" = ""
> shout (letter : others) = Char.toUpper letter : others
>
> main :: IO ()
> main = do
>   let queue = foldl' (flip insert) Done jobs
>   print (runAll 9 queue :: Double)
>   forM_ [Low .. Urgent] $ \level -> case plan ! level of
>     [] -> return ()
>     [only] -> putStrLn (shout (title only))
>     several -> putStrLn (intercalate ", " (map title several))
>   unless (read "Low" == Urgent) $ print (if null jobs then cost 0 else cost 7)
