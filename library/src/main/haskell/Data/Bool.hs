-- | Truth values.
module Data.Bool (Bool (..), (&&), (||), not, otherwise, bool) where

bool :: a -> a -> Bool -> a
bool whenFalse whenTrue condition = if condition then whenTrue else whenFalse
