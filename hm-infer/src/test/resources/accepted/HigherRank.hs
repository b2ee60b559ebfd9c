{-# LANGUAGE RankNTypes, ScopedTypeVariables #-}
module HigherRank where

import Control.Monad.ST
import Data.Functor.Const
import Data.Functor.Identity
import Data.STRef

both :: (forall a. a -> a) -> (Char, Bool)
both f = (f 'a', f True)

passed = both id -- :: (Char, Bool)
lambda = both (\x -> x) -- :: (Char, Bool)
alias = both -- :: (forall a. a -> a) -> (Char, Bool)
annotatedParameter = \(f :: forall a. Show a => a -> String) -> f 'a' ++ f True -- :: (forall a. Show a => a -> [Char]) -> [Char]
dollar n = runST $ do { r <- newSTRef n; readSTRef r } -- :: a -> a

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

first :: Lens (a, b) a
first f (a, b) = fmap (\new -> (new, b)) (f a)

at :: Int -> Lens [a] a
at i f xs = fmap (\new -> take i xs ++ new : drop (i + 1) xs) (f (xs !! i))

view :: Lens s a -> s -> a
view lens = getConst . lens Const

viewed = view (at 1 . first) [('a', ())] -- :: Char
set new = runIdentity (at 0 (const (Identity new)) "abc") -- :: Char -> [Char]

newtype Church = Church {iterated :: forall a. (a -> a) -> a -> a}

successor n = Church (\f -> f . iterated n f) -- :: Church -> Church
opened (Church n) = (n not True, n succ 'a') -- :: Church -> (Bool, Char)
updated c = c {iterated = id} -- :: Church -> Church
bound c = let Church n = c in n not True -- :: Church -> Bool

isEmpty :: (forall a. [a]) -> Bool
isEmpty [] = True
isEmpty _ = False

class Mapping t where
  mapAll :: (forall a. f a -> g a) -> t f -> t g

newtype Holder f = Holder (f Int)

instance Mapping Holder where
  mapAll = \f (Holder x) -> Holder (f x)

-- A variable that names a polymorphic field stays polymorphic, although its binding is restricted.
data Printer b = Printer (forall a. Show a => a -> b) b

fromField p = let Printer out _ = p in (out 'a', out True) -- :: Printer a -> (a, a)
Printer recursive sample = Printer (const []) (recursive 'a' ++ recursive True) -- :: Show a => a -> [b]
