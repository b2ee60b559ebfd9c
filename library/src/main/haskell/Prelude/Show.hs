{-# LANGUAGE NoImplicitPrelude #-}

-- | Values as text.
module Prelude.Show where

import Prelude.Basic
import Prelude.Char
import Prelude.Classes
import Prelude.Digits
import Prelude.Float
import Prelude.List
import Prelude.Num
import Prelude.Primitive
import Prelude.Real
import Prelude.Types

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ a rest = show a ++ rest
  show a = showsPrec 0 a ""
  showList items rest = showListWith shows items rest

shows :: Show a => a -> ShowS
shows a rest = showsPrec 0 a rest

showChar :: Char -> ShowS
showChar c rest = c : rest

showString :: String -> ShowS
showString text rest = text ++ rest

showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

showSpace :: ShowS
showSpace rest = ' ' : rest

showCommaSpace :: ShowS
showCommaSpace rest = ',' : ' ' : rest

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith _ [] rest = '[' : ']' : rest
showListWith showItem (first : others) rest = '[' : showItem first (following others)
  where
    following [] = ']' : rest
    following (item : items) = ',' : showItem item (following items)

-- | A constructor applied to one argument, at a precedence.
showApplied :: Show a => Int -> String -> a -> ShowS
showApplied precedence name a rest
  | precedence > 10 = '(' : name ++ ' ' : showsPrec 11 a (')' : rest)
  | otherwise = name ++ ' ' : showsPrec 11 a rest

-- * Numbers

instance Show Integer where
  showsPrec precedence n rest
    | n < 0 && precedence > 6 = '(' : primIntegerShow n ++ ')' : rest
    | otherwise = primIntegerShow n ++ rest
  show n = primIntegerShow n

instance Show Int where
  showsPrec precedence n rest = showsPrec precedence (primIntToInteger n) rest
  show n = intDigits n

instance Show Double where
  showsPrec precedence x rest = showSignedFloat precedence x rest

instance Show Float where
  showsPrec precedence x rest = showSignedFloat precedence x rest

showSignedFloat :: RealFloat a => Int -> a -> ShowS
showSignedFloat precedence x rest
  | precedence > 6 && (x < 0 || isNegativeZero x) = '(' : showFloat x (')' : rest)
  | otherwise = showFloat x rest

instance Show a => Show (Ratio a) where
  showsPrec precedence (n :% d) rest =
    showParen (precedence > 7) (\after -> showsPrec 8 n (" % " ++ showsPrec 8 d after)) rest

-- * Characters

instance Show Char where
  showsPrec _ c rest = if c == '\'' then "'\\''" ++ rest else '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : showLitString text ('"' : rest)

showLitString :: String -> ShowS
showLitString [] rest = rest
showLitString (c : cs) rest
  | c == '"' = '\\' : '"' : showLitString cs rest
  | otherwise = showLitChar c (showLitString cs rest)

showLitChar :: Char -> ShowS
showLitChar c rest
  | c == '\\' = '\\' : '\\' : rest
  | c >= ' ' && c < '\DEL' = c : rest
  | c == '\DEL' = "\\DEL" ++ rest
  | c > '\DEL' = '\\' : intDigits (ord c) ++ separatedIf isDigit rest
  | c == '\SO' = "\\SO" ++ separatedIf (\next -> next == 'H') rest
  | otherwise = case lookup c letterEscapes of
      Just letter -> '\\' : letter : rest
      Nothing -> '\\' : controlNames !! ord c ++ rest

-- | Ends an escape where the next character would be read as a part of it.
separatedIf :: (Char -> Bool) -> ShowS
separatedIf continues rest = case rest of
  next : _ | continues next -> '\\' : '&' : rest
  _ -> rest

-- * Data types

instance Show a => Show [a] where
  showsPrec _ items rest = showList items rest

instance Show Bool where
  showsPrec _ b rest = (if b then "True" else "False") ++ rest

instance Show Ordering where
  showsPrec _ LT rest = "LT" ++ rest
  showsPrec _ EQ rest = "EQ" ++ rest
  showsPrec _ GT rest = "GT" ++ rest

instance Show a => Show (Maybe a) where
  showsPrec _ Nothing rest = "Nothing" ++ rest
  showsPrec precedence (Just a) rest = showApplied precedence "Just" a rest

instance (Show a, Show b) => Show (Either a b) where
  showsPrec precedence (Left a) rest = showApplied precedence "Left" a rest
  showsPrec precedence (Right b) rest = showApplied precedence "Right" b rest

instance Show () where
  showsPrec _ () rest = '(' : ')' : rest

-- | A later component of a tuple.
showNext :: Show a => a -> ShowS
showNext a rest = ',' : showsPrec 0 a rest

instance (Show a, Show b) => Show (a, b) where
  showsPrec _ (a, b) rest = '(' : shows a (showNext b (')' : rest))

instance (Show a, Show b, Show c) => Show (a, b, c) where
  showsPrec _ (a, b, c) rest = '(' : shows a (showNext b (showNext c (')' : rest)))

instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d) where
  showsPrec _ (a, b, c, d) rest = '(' : shows a (showNext b (showNext c (showNext d (')' : rest))))

instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e) where
  showsPrec _ (a, b, c, d, e) rest =
    '(' : shows a (showNext b (showNext c (showNext d (showNext e (')' : rest)))))

instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f) where
  showsPrec _ (a, b, c, d, e, f) rest =
    '(' : shows a (showNext b (showNext c (showNext d (showNext e (showNext f (')' : rest))))))

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g)
  => Show (a, b, c, d, e, f, g) where
  showsPrec _ (a, b, c, d, e, f, g) rest =
    '(' : shows a (showNext b (showNext c (showNext d
      (showNext e (showNext f (showNext g (')' : rest)))))))
