{-# LANGUAGE FlexibleContexts, FlexibleInstances, UndecidableInstances #-}
module Limits where

pair x = (x, x)
size1 x = pair (pair x)
size2 x = size1 (size1 x)
size3 x = size2 (size2 x)
size5 x = size3 (size3 (size3 x)) -- error: type-too-large
usesLarge = size5 'a'

class Endless a where
  endless :: a -> Int

instance Endless [[a]] => Endless [a] where
  endless _ = 0

searched = endless "a" -- error: instance-depth

class Choice a where
  choose :: a -> Int

instance Choice (a, Char)
instance Choice (Char, b)

overlapping = choose ('a', 'b') -- error: overlapping-instances

type Two a = (a, a)
type Sixteen a = Two (Two (Two (Two a)))
type Many a = Sixteen (Sixteen (Sixteen a))
type TooMany a = Sixteen (Sixteen (Many a)) -- error: type-too-large
