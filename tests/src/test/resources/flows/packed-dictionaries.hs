{-# LANGUAGE ExistentialQuantification, RankNTypes #-}
-- A packed method is alive only if some live code selects it.
module Main (main) where

class Animal a where
  sound, name :: a -> String

data Cat = Cat
data Dog = Dog

instance Animal Cat where
  sound _ = "miaow"
  name _ = "cat" -- dead

instance Animal Dog where
  sound _ = "woof"
  name _ = "dog" -- dead

data Pet = forall a. Animal a => Pet a

speak (Pet pet) = sound pet -- targets sound: Animal[Cat].sound

withDog :: (forall a. Animal a => a -> r) -> r
withDog use = use Dog

main = do
  putStrLn (speak (Pet Cat))
  putStrLn (withDog (\dog -> sound dog)) -- values dog: Dog
