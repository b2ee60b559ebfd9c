-- checks: never-called
module Main (main) where

data Hooks = Hooks { first :: Int -> Int, second :: Int -> [Int -> Int], third :: IO () }

class Step a where
  step :: a -> Int

instance Step Int where
  step n = n

ignored n = [onlyFromIgnored, \m -> m + n] ++ more -- finding: never-called "`ignored`"

onlyFromIgnored n = n :: Int

more = [\n -> n :: Int]

dead = Hooks onlyFromDead ignored (return ())

onlyFromDead n = n

keep :: a -> Int
keep _ = 0

main :: IO ()
main = do
  print (first (Hooks (\n -> n + 1) ignored (getLine >>= putStrLn)) 1)
  print (keep (\n -> n :: Int)) -- finding: never-called "this lambda"
  print (keep local, keep (+ (1 :: Int)), keep (step :: Int -> Int), keep first)
  print (keep (do { line <- getLine; putStrLn line }), keep [n | n <- "text"])
  where
    local c = c :: Char -- finding: never-called "`main.local`"
    unread = [onlyFromUnread, \c -> c]
    onlyFromUnread c = c :: Char
    unreadFunction c = c
