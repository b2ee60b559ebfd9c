-- | Parsers that know the precedence of their context.
module Text.ParserCombinators.ReadPrec
  ( ReadPrec, Prec, minPrec, lift, prec, step, reset, get, look, (+++), (<++), pfail, choice,
    readPrec_to_P, readP_to_Prec, readPrec_to_S, readS_to_Prec
  ) where

import Prelude.Monad
import Prelude.Read
import Text.ParserCombinators.ReadP (ReadP, readP_to_S, readS_to_P)

infixr 5 +++, <++

type Prec = Int

minPrec :: Prec
minPrec = 0

readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S (ReadPrec parser) precedence text = parser precedence text

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec parser = ReadPrec parser

readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P (ReadPrec parser) precedence = readS_to_P (parser precedence)

readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec parser = ReadPrec (\precedence -> readP_to_S (parser precedence))

lift :: ReadP a -> ReadPrec a
lift parser = ReadPrec (\_ -> readP_to_S parser)

prec :: Prec -> ReadPrec a -> ReadPrec a
prec own (ReadPrec parser) =
  ReadPrec (\context text -> if context <= own then parser own text else [])

step :: ReadPrec a -> ReadPrec a
step (ReadPrec parser) = ReadPrec (\precedence -> parser (precedence + 1))

reset :: ReadPrec a -> ReadPrec a
reset (ReadPrec parser) = ReadPrec (\_ -> parser minPrec)

get :: ReadPrec Char
get = ReadPrec (\_ text -> [(c, rest) | c : rest <- [text]])

look :: ReadPrec String
look = ReadPrec (\_ text -> [(text, text)])

pfail :: ReadPrec a
pfail = ReadPrec (\_ _ -> [])

(+++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
ReadPrec left +++ ReadPrec right =
  ReadPrec (\precedence text -> left precedence text ++ right precedence text)

(<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
ReadPrec preferred <++ ReadPrec fallback = ReadPrec $ \precedence text ->
  case preferred precedence text of
    [] -> fallback precedence text
    parses -> parses

choice :: [ReadPrec a] -> ReadPrec a
choice parsers = foldr (+++) pfail parsers

instance Functor ReadPrec where
  fmap f parser = parser >>= \a -> pure (f a)

instance Applicative ReadPrec where
  pure a = ReadPrec (\_ text -> [(a, text)])
  first <*> second = first >>= \f -> fmap f second

instance Monad ReadPrec where
  ReadPrec parser >>= next = ReadPrec $ \precedence text ->
    concatMap (\(a, rest) -> readPrec_to_S (next a) precedence rest) (parser precedence text)

instance MonadFail ReadPrec where
  fail _ = pfail

instance Alternative ReadPrec where
  empty = pfail
  left <|> right = left +++ right

instance MonadPlus ReadPrec
