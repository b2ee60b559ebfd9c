module Kinds where

unsaturated :: Maybe -> Int -- error: kind-mismatch
unsaturated _ = 1

oversaturated :: Int Bool -- error: kind-mismatch
oversaturated = undefined

classAsType :: Show -> Int -- error: kind-mismatch
classAsType _ = 1

typeAsClass :: Maybe a => a -- error: kind-mismatch
typeAsClass = undefined

data Both f = Both f (f Int) -- error: kind-mismatch
data Self f = Self (f f) -- error: kind-mismatch
instance Functor Int -- error: kind-mismatch

type Pair a = (a, a)
data Fix f = Fix (f (Fix f))
partial :: Fix Pair -- error: wrong-arity
partial = undefined

type Loop = [Loop] -- error: cyclic-declaration
usesLoop :: Loop
usesLoop = [[]]

first :: f a -> f a
first = id
wrongKind = first (Fix Nothing) -- error: type-mismatch
