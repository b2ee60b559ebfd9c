{-# LANGUAGE GHC2021 #-}

import Data.List qualified as List

newtype Score = Score Int deriving (Eq, Ord, Show, Num)

data Step a = forall b. Step (a -> b) (b -> a)

run :: forall a. [Step a] -> a -> a
run steps start = List.foldl' apply start steps
  where
    apply :: a -> Step a -> a
    apply !x (Step there back) = back (there x)

main :: IO ()
main = print (map (,0b11 :: Int) [run @Score [Step (+ 1_000) (* 2), Step Just sum] 1])
