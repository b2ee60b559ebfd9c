{-# LANGUAGE NoImplicitPrelude #-}

-- | Values from text.
module Prelude.Read where

import Prelude.Basic
import Prelude.Char
import Prelude.Classes
import Prelude.Float ()
import Prelude.Lex
import Prelude.List
import Prelude.Num
import Prelude.Real
import Prelude.Types

infixl 4 `readSkip`, `readField`

-- | A parser that knows the precedence of its context.
newtype ReadPrec a = ReadPrec (Int -> ReadS a)

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  readsPrec precedence text = case readPrec of ReadPrec parser -> parser precedence text
  readList text = readListWith reads text
  readPrec = ReadPrec readsPrec
  readListPrec = ReadPrec (\_ -> readList)

reads :: Read a => ReadS a
reads text = readsPrec 0 text

read :: Read a => String -> a
read text = either error id (readEither text)

readEither :: Read a => String -> Either String a
readEither text = case [a | (a, rest) <- readsWhole text, all isSpace rest] of
  [a] -> Right a
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"

-- | Reads through 'readPrec', as the library's own instances do.
readsAt :: Read a => Int -> ReadS a
readsAt precedence text = case readPrec of ReadPrec parser -> parser precedence text

readsWhole :: Read a => ReadS a
readsWhole text = readsAt 0 text

readParen :: Bool -> ReadS a -> ReadS a
readParen required parser text = if required then enclosed else parser text ++ enclosed
  where
    enclosed =
      [ (a, rest)
      | inside <- after '(' text, (a, closing) <- readParen False parser inside
      , rest <- after ')' closing
      ]

-- | The text after the given punctuation, if that comes next.
after :: Char -> String -> [String]
after mark text = case dropWhile isSpace text of
  c : rest | c == mark -> [rest]
  _ -> []

readListWith :: ReadS a -> ReadS [a]
readListWith item text = readParen False (\outside -> concatMap opened (after '[' outside)) text
  where
    opened inside = [([], rest) | rest <- after ']' inside] ++ items [] inside
    items seen inside = concatMap (\(a, rest) -> continue (a : seen) rest) (item inside)
    continue seen inside =
      [(reverse seen, rest) | rest <- after ']' inside] ++ concatMap (items seen) (after ',' inside)

-- * The parts of derived instances

readAlternatives :: [ReadS a] -> ReadS a
readAlternatives parsers text = concatMap (\parser -> parser text) parsers

-- | Takes the context's precedence, then the constructor's.
readConstructor :: Int -> Int -> ReadS a -> ReadS a
readConstructor context own parser text = readParen (context > own) parser text

readPure :: a -> ReadS a
readPure a text = [(a, text)]

-- | Expects a lexeme after what the parser reads.
readSkip :: ReadS a -> String -> ReadS a
readSkip parser expected text =
  [(a, rest) | (a, next) <- parser text, (found, rest) <- lex next, found == expected]

-- | Expects an argument, at a precedence, after what the parser reads.
readField :: Read a => ReadS (a -> b) -> Int -> ReadS b
readField parser precedence text =
  [(f a, rest) | (f, next) <- parser text, (a, rest) <- readsAt precedence next]

-- | A constructor applied to one argument.
readApplied :: Read a => Int -> String -> (a -> b) -> ReadS b
readApplied precedence name build text =
  readConstructor precedence 10 (readPure build `readSkip` name `readField` 11) text

-- | One lexeme, in any number of parentheses.
readLexeme :: (String -> [a]) -> ReadS a
readLexeme meanings text = readParen False (bareLexeme meanings) text

bareLexeme :: (String -> [a]) -> ReadS a
bareLexeme meanings text = [(a, rest) | (found, rest) <- lex text, a <- meanings found]

readNamed :: [(String, a)] -> ReadS a
readNamed table text = readLexeme (\found -> [a | (name, a) <- table, name == found]) text

-- * Numbers

-- | As in GHC, a negative number needs no parentheses at any precedence.
readNumber :: Num a => (String -> [a]) -> ReadS a
readNumber meanings text = readLexeme meanings text ++ readParen False negative text
  where
    negative signed =
      [(negate n, rest) | ("-", digits) <- lex signed, (n, rest) <- bareLexeme meanings digits]

readIntegral :: Num a => ReadS a
readIntegral text = readNumber (\found -> map fromInteger (natural found)) text

-- | The power of ten is cut off where the result has long been infinite or zero.
floating :: Fractional a => String -> [a]
floating "NaN" = [0 / 0]
floating "Infinity" = [1 / 0]
floating found = [fromRational (scaled digits power) | (digits, power) <- decimal found]
  where
    scaled :: Integer -> Integer -> Rational
    scaled digits power
      | power >= 0 = (digits * 10 ^ min power 400) :% 1
      | otherwise = digits % 10 ^ min (negate power) (400 + toInteger (length found))

instance Read Int where
  readsPrec _ text = readIntegral text

instance Read Integer where
  readsPrec _ text = readIntegral text

instance Read Float where
  readsPrec _ text = readNumber floating text

instance Read Double where
  readsPrec _ text = readNumber floating text

instance (Integral a, Read a) => Read (Ratio a) where
  readsPrec precedence text =
    readConstructor precedence 7 (readPure (%) `readField` 8 `readSkip` "%" `readField` 8) text

-- * Other types

instance Read Char where
  readsPrec _ text =
    readLexeme (\found -> [c | '\'' : body <- [found], (c, _) <- readLitChar body]) text
  readList text = readLexeme quoted text ++ readListWith reads text
    where
      quoted found = [value | '"' : body <- [found], ((value, _), _) <- stringBody body]

instance Read a => Read [a] where
  readsPrec precedence text = case readListPrec of ReadPrec parser -> parser precedence text

instance Read Bool where
  readsPrec _ text = readNamed [("False", False), ("True", True)] text

instance Read Ordering where
  readsPrec _ text = readNamed [("LT", LT), ("EQ", EQ), ("GT", GT)] text

instance Read a => Read (Maybe a) where
  readsPrec precedence text =
    readNamed [("Nothing", Nothing)] text ++ readApplied precedence "Just" Just text

instance (Read a, Read b) => Read (Either a b) where
  readsPrec precedence text =
    readApplied precedence "Left" Left text ++ readApplied precedence "Right" Right text

instance Read () where
  readsPrec _ text = readParen True (readPure ()) text

-- | A later component of a tuple.
readNext :: Read a => ReadS (a -> b) -> ReadS b
readNext parser text = (parser `readSkip` "," `readField` 0) text

readFirst :: Read a => (a -> b) -> ReadS b
readFirst build text = (readPure build `readField` 0) text

instance (Read a, Read b) => Read (a, b) where
  readsPrec _ text = readParen True (readNext (readFirst (,))) text

instance (Read a, Read b, Read c) => Read (a, b, c) where
  readsPrec _ text = readParen True (readNext (readNext (readFirst (,,)))) text

instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d) where
  readsPrec _ text = readParen True (readNext (readNext (readNext (readFirst (,,,))))) text

instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e) where
  readsPrec _ text =
    readParen True (readNext (readNext (readNext (readNext (readFirst (,,,,)))))) text

instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f) where
  readsPrec _ text =
    readParen True
      (readNext (readNext (readNext (readNext (readNext (readFirst (,,,,,))))))) text

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g)
  => Read (a, b, c, d, e, f, g) where
  readsPrec _ text =
    readParen True
      (readNext (readNext (readNext (readNext (readNext (readNext (readFirst (,,,,,,)))))))) text
