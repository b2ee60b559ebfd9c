{-# LANGUAGE GADTs, RankNTypes, TypeApplications #-}
module Quantifiers where

import Control.Monad.ST
import Data.STRef

data Hidden = forall a. Hidden {contents :: a}

escapes (Hidden a) = a -- error: escaping-type
selected = contents -- error: escaping-type
lazily ~(Hidden a) = () -- error: escaping-type
inLet h = let Hidden a = h in () -- error: escaping-type
leaks = runST (newSTRef 'a') -- error: escaping-type

both :: (forall a. a -> a) -> (Char, Bool)
both f = (f 'a', f True)

notPolymorphic = both not -- error: type-mismatch
parameter f = both f -- error: escaping-type
instantiated = [both] -- error: impredicative-type

inList :: [forall a. a -> a] -- error: unsupported-extension
inList = []

surplus = not @Bool -- error: wrong-arity

data Expression a where
  Number :: Int -> Expression Int -- error: unsupported-extension

evaluate :: Expression a -> a
evaluate (Number n) = n

equal :: a ~ Int => a -> Int -- error: unsupported-extension
equal _ = 1
