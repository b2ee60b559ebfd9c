-- checks: dead-code
-- Each instance's method lives or dies apart from the others'.
{-# LANGUAGE ExistentialQuantification #-}
module Main (main) where

class Animal a where
  sound :: a -> String
  legs :: a -> Int
  legs _ = 4 -- finding: dead-code "Animal.legs"
  greet :: a -> String
  greet a = sound a ++ "!"

data Dog = Dog
data Bird = Bird
data Fish = Fish
data Pet = forall a. Animal a => Pet a

instance Animal Dog where
  sound _ = "woof"

instance Animal Bird where
  sound _ = "tweet" -- finding: dead-code "Animal[Bird].sound"
  legs _ = 2

instance Animal Fish where
  sound _ = "blub"
  legs _ = 0 -- finding: dead-code

count :: Animal a => [a] -> Int
count = sum . map legs

(used, unused) = (1 :: Int, 'x') -- finding: dead-code "`unused`"

spare :: Int -> Int
spare 0 = 1 -- finding: dead-code "`spare`"
spare n = n

main :: IO ()
main = do
  putStrLn (concat [greet a | Pet a <- [Pet Fish]] ++ greet Dog)
  print (count [Bird] + used)
