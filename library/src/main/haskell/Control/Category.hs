{-# LANGUAGE PolyKinds #-}

-- | Things that compose like functions.
module Control.Category (Category (..), (<<<), (>>>)) where

import Prelude ()

infixr 9 .
infixr 1 >>>, <<<

class Category cat where
  id :: cat a a
  (.) :: cat b c -> cat a b -> cat a c

instance Category (->) where
  id a = a
  (.) f g a = f (g a)

(<<<) :: Category cat => cat b c -> cat a b -> cat a c
later <<< earlier = later . earlier

(>>>) :: Category cat => cat a b -> cat b c -> cat a c
earlier >>> later = later . earlier
