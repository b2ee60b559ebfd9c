-- Derived methods call the same methods of their fields' instances as GHC's do.
{-# LANGUAGE DeriveFunctor, DeriveFoldable #-}
module Main (main) where

import Data.Foldable (toList)

newtype Spy a = Spy String deriving Show

instance Functor Spy where
  fmap _ _ = Spy "fmap"
  _ <$ _ = Spy "<$"

instance Foldable Spy where
  foldr _ end _ = end
  null _ = False

data Holder a
  = Direct Int (Spy a)
  | Nested (Spy [a]) [Spy a]
  | Paired (Int, [Spy a])
  | Element a (Spy a)
  | Neither Int
  deriving (Show, Functor, Foldable)

newtype Reader a = Reader (Int -> (a, Spy a)) deriving Functor

data Liar = Liar deriving Eq

instance Ord Liar where
  compare _ _ = EQ
  _ < _ = True

data Last = Last Int Liar deriving (Eq, Ord)

data Choice = One Liar | Other deriving (Eq, Ord)

main :: IO ()
main = do
  let spy = Spy "" :: Spy b
      holders = [Direct 1 spy, Nested spy [], Nested spy [spy], Paired (1, []), Paired (1, [spy]), Element () spy, Neither 1]
      Reader run = 'r' <$ Reader (\n -> (n, spy))
  mapM_ (print . ('z' <$)) holders
  print (run 0)
  print (map null holders, map toList holders)
  print [test (Last 1 Liar) (Last 1 Liar) | test <- [(<), (<=), (>), (>=)]]
  print [test (One Liar) (One Liar) | test <- [(<), (<=), (>), (>=)]]
