{-# LANGUAGE DeriveTraversable #-}
{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}

-- | Adding to and taking from the two ends of a sequence.
module Data.Sequence.Internal.Ends where

import Data.Map.Internal.Tree
import Data.Sequence.Internal

infixr 5 <|, ><, :<, :<|
infixl 5 |>, :>, :|>

data ViewL a = EmptyL | a :< Seq a
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

data ViewR a = EmptyR | Seq a :> a
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

pattern Empty :: Seq a
pattern Empty = Seq Leaf

pattern (:<|) :: a -> Seq a -> Seq a
pattern x :<| rest <- (viewl -> x :< rest)
  where x :<| rest = x <| rest

pattern (:|>) :: Seq a -> a -> Seq a
pattern rest :|> x <- (viewr -> rest :> x)
  where rest :|> x = rest |> x

empty :: Seq a
empty = Seq Leaf

singleton :: a -> Seq a
singleton x = Seq (branch () x Leaf Leaf)

(<|) :: a -> Seq a -> Seq a
x <| Seq tree = Seq (join () x Leaf tree)

(|>) :: Seq a -> a -> Seq a
Seq tree |> x = Seq (join () x tree Leaf)

(><) :: Seq a -> Seq a -> Seq a
Seq first >< Seq second = Seq (append first second)

viewl :: Seq a -> ViewL a
viewl (Seq tree) = case minViewWithKey tree of
  Nothing -> EmptyL
  Just ((_, x), rest) -> x :< Seq rest

viewr :: Seq a -> ViewR a
viewr (Seq tree) = case maxViewWithKey tree of
  Nothing -> EmptyR
  Just ((_, x), rest) -> Seq rest :> x
