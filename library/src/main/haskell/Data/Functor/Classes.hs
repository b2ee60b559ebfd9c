-- | Equality, order, showing and reading for type constructors.
module Data.Functor.Classes
  ( Eq1 (..), eq1, Ord1 (..), compare1, Read1 (..), readsPrec1, Show1 (..), showsPrec1, Eq2 (..),
    eq2, Ord2 (..), compare2, Show2 (..), showsPrec2, readsData, readsUnaryWith, readsBinaryWith,
    showsUnaryWith, showsBinaryWith
  ) where

import Data.Functor.Const
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty (..))
import Data.Proxy
import Prelude.Read (readListWith, readNamed)
import Prelude.Show (showListWith)

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Read1 f where
  liftReadsPrec :: (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f a)
  liftReadList :: (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
  liftReadList one several = readListWith (liftReadsPrec one several 0)

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList one several = showListWith (liftShowsPrec one several 0)

class Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

class Eq2 f => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

class Show2 f where
  liftShowsPrec2
    :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS)
    -> Int -> f a b -> ShowS
  liftShowList2
    :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS)
    -> [f a b] -> ShowS
  liftShowList2 oneA severalA oneB severalB =
    showListWith (liftShowsPrec2 oneA severalA oneB severalB 0)

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 x y = liftEq (==) x y

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 x y = liftCompare compare x y

readsPrec1 :: (Read1 f, Read a) => Int -> ReadS (f a)
readsPrec1 precedence = liftReadsPrec readsPrec readList precedence

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 precedence x = liftShowsPrec showsPrec showList precedence x

eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 x y = liftEq2 (==) (==) x y

compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 x y = liftCompare2 compare compare x y

showsPrec2 :: (Show2 f, Show a, Show b) => Int -> f a b -> ShowS
showsPrec2 precedence x = liftShowsPrec2 showsPrec showList showsPrec showList precedence x

-- * Parts for instances

readsData :: (String -> ReadS a) -> Int -> ReadS a
readsData byName precedence =
  readParen (precedence > 10) (\text -> concatMap (uncurry byName) (lex text))

readsUnaryWith :: (Int -> ReadS a) -> String -> (a -> t) -> String -> ReadS t
readsUnaryWith field name build found text =
  [(build a, rest) | found == name, (a, rest) <- field 11 text]

readsBinaryWith
  :: (Int -> ReadS a) -> (Int -> ReadS b) -> String -> (a -> b -> t) -> String -> ReadS t
readsBinaryWith first second name build found text =
  [(f b, rest) | (f, next) <- readsUnaryWith first name build found text,
    (b, rest) <- second 11 next]

showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith field name precedence a =
  showParen (precedence > 10) (showString name . showChar ' ' . field 11 a)

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith first second name precedence a b =
  showParen (precedence > 10) (showsUnaryWith first name 0 a . showChar ' ' . second 11 b)

-- * Instances

instance Eq1 Maybe where
  liftEq same (Just a) (Just b) = same a b
  liftEq _ x y = null x && null y

instance Ord1 Maybe where
  liftCompare order (Just a) (Just b) = order a b
  liftCompare _ x y = compare (length x) (length y)

instance Read1 Maybe where
  liftReadsPrec one _ precedence text =
    readNamed [("Nothing", Nothing)] text
      ++ readsData (readsUnaryWith one "Just" Just) precedence text

instance Show1 Maybe where
  liftShowsPrec one _ precedence m =
    maybe (showString "Nothing") (showsUnaryWith one "Just" precedence) m

instance Eq1 [] where
  liftEq same (a : as) (b : bs) = same a b && liftEq same as bs
  liftEq _ as bs = null as && null bs

instance Ord1 [] where
  liftCompare order (a : as) (b : bs) = order a b <> liftCompare order as bs
  liftCompare _ as bs = compare (null bs) (null as)

instance Read1 [] where
  liftReadsPrec _ several _ = several

instance Show1 [] where
  liftShowsPrec _ several _ as = several as

instance Eq1 NonEmpty where
  liftEq same (a :| as) (b :| bs) = liftEq same (a : as) (b : bs)

instance Ord1 NonEmpty where
  liftCompare order (a :| as) (b :| bs) = liftCompare order (a : as) (b : bs)

instance Show1 NonEmpty where
  liftShowsPrec one several precedence (a :| as) =
    showParen (precedence > 5) (one 6 a . showString " :| " . several as)

instance Eq1 Identity where
  liftEq same (Identity a) (Identity b) = same a b

instance Ord1 Identity where
  liftCompare order (Identity a) (Identity b) = order a b

instance Read1 Identity where
  liftReadsPrec one _ precedence = readsData (readsUnaryWith one "Identity" Identity) precedence

instance Show1 Identity where
  liftShowsPrec one _ precedence (Identity a) = showsUnaryWith one "Identity" precedence a

instance Eq1 Proxy where
  liftEq _ _ _ = True

instance Ord1 Proxy where
  liftCompare _ _ _ = EQ

instance Show1 Proxy where
  liftShowsPrec _ _ _ _ = showString "Proxy"

instance Eq2 (,) where
  liftEq2 sameFirst sameSecond (a, c) (b, d) = sameFirst a b && sameSecond c d

instance Ord2 (,) where
  liftCompare2 orderFirst orderSecond (a, c) (b, d) = orderFirst a b <> orderSecond c d

instance Show2 (,) where
  liftShowsPrec2 first _ second _ _ (a, b) = showParen True (first 0 a . showChar ',' . second 0 b)

instance Eq2 Either where
  liftEq2 same _ (Left a) (Left b) = same a b
  liftEq2 _ same (Right a) (Right b) = same a b
  liftEq2 _ _ _ _ = False

instance Ord2 Either where
  liftCompare2 order _ (Left a) (Left b) = order a b
  liftCompare2 _ order (Right a) (Right b) = order a b
  liftCompare2 _ _ (Left _) (Right _) = LT
  liftCompare2 _ _ (Right _) (Left _) = GT

instance Show2 Either where
  liftShowsPrec2 one _ _ _ precedence (Left a) = showsUnaryWith one "Left" precedence a
  liftShowsPrec2 _ _ one _ precedence (Right b) = showsUnaryWith one "Right" precedence b

instance Eq2 Const where
  liftEq2 same _ (Const a) (Const b) = same a b

instance Ord2 Const where
  liftCompare2 order _ (Const a) (Const b) = order a b

instance Show2 Const where
  liftShowsPrec2 one _ _ _ precedence (Const a) = showsUnaryWith one "Const" precedence a

instance Eq a => Eq1 ((,) a) where
  liftEq same x y = liftEq2 (==) same x y

instance Ord a => Ord1 ((,) a) where
  liftCompare order x y = liftCompare2 compare order x y

instance Show a => Show1 ((,) a) where
  liftShowsPrec one several precedence x =
    liftShowsPrec2 showsPrec showList one several precedence x

instance Eq a => Eq1 (Either a) where
  liftEq same x y = liftEq2 (==) same x y

instance Ord a => Ord1 (Either a) where
  liftCompare order x y = liftCompare2 compare order x y

instance Show a => Show1 (Either a) where
  liftShowsPrec one several precedence x =
    liftShowsPrec2 showsPrec showList one several precedence x

instance Eq a => Eq1 (Const a) where
  liftEq same x y = liftEq2 (==) same x y

instance Ord a => Ord1 (Const a) where
  liftCompare order x y = liftCompare2 compare order x y

instance Show a => Show1 (Const a) where
  liftShowsPrec one several precedence x =
    liftShowsPrec2 showsPrec showList one several precedence x
