{-# LANGUAGE FlexibleContexts, StandaloneDeriving, UndecidableInstances #-}
module RecursiveInstances where

newtype Fix f = Fix (f (Fix f))

deriving instance Show (f (Fix f)) => Show (Fix f)
deriving instance Eq (f (Fix f)) => Eq (Fix f)
deriving instance Ord (f (Fix f)) => Ord (Fix f)

data ListOf a r = Nil | Cons a r deriving (Eq, Ord, Show)

natural = show (Fix (Just (Fix Nothing))) -- :: [Char]
ordered = Fix Nothing < Fix Nothing -- :: Bool
list x = show (Fix (Cons x (Fix Nil))) -- :: Show a => a -> [Char]

data Labelled a = Labelled (Fix (ListOf a)) deriving (Eq, Ord, Show)
labelled x = show (Labelled (Fix (Cons x (Fix Nil)))) -- :: Show a => a -> [Char]
