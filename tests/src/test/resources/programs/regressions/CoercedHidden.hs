-- unsafeCoerce lets values into and out of existential and rank-N type variables.
{-# LANGUAGE ExistentialQuantification, RankNTypes #-}
module Main (main) where

import Unsafe.Coerce (unsafeCoerce)

data Hidden = forall a. Hidden a

data Sink = forall a. Sink (a -> Int)

newtype Anything = Anything (forall a. () -> a)

reveal :: Hidden -> b
reveal (Hidden x) = unsafeCoerce x

feed :: Sink -> b -> Int
feed (Sink f) x = f (unsafeCoerce x)

hide :: a -> Hidden
hide = Hidden

anything :: Anything
anything = Anything (\_ -> unsafeCoerce ((\n -> n * 3) :: Int -> Int))

main :: IO ()
main = do
  let apply f = f (1 :: Int) :: Int
  print (reveal (hide apply) ((\n -> n + 1) :: Int -> Int) :: Int)
  print (feed (Sink (\(g, n) -> g (n :: Int))) ((\n -> n + 2) :: Int -> Int, 5 :: Int))
  case anything of Anything make -> print ((make () :: Int -> Int) 4)
