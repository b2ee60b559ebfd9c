{-# LANGUAGE FlexibleInstances #-}
module LargeInstanceHead where

type Two a = (a, a)
type Sixteen a = Two (Two (Two (Two a)))
type Many a = Sixteen (Sixteen (Sixteen a))

class C a
instance C (Many (Many Int)) -- error: type-too-large
