-- | Parsers that follow all alternatives.
module Text.ParserCombinators.ReadP
  ( ReadP, get, look, (+++), (<++), gather, pfail, eof, satisfy, char, string, munch, munch1,
    skipSpaces, choice, count, between, option, optional, many, many1, skipMany, skipMany1, sepBy,
    sepBy1, endBy, endBy1, chainr, chainl, chainl1, chainr1, manyTill, ReadS, readP_to_S, readS_to_P
  ) where

import Control.Applicative (Alternative (empty, (<|>)), liftA2)
import Control.Monad (MonadPlus, replicateM)
import Data.Char (isSpace)
import Data.List (sortOn)

infixr 5 +++, <++

-- | The number of characters taken so far, and those that remain.
data Input = Input !Int String

newtype ReadP a = ReadP (Input -> [(a, Input)])

run :: ReadP a -> Input -> [(a, Input)]
run (ReadP parser) input = parser input

-- | The shortest parses come first.
readP_to_S :: ReadP a -> ReadS a
readP_to_S parser text =
  [(a, rest) | (a, Input _ rest) <- sortOn (\(_, Input taken _) -> taken)
    (run parser (Input 0 text))]

readS_to_P :: ReadS a -> ReadP a
readS_to_P parser = ReadP $ \(Input taken text) ->
  [(a, Input (taken + length text - length rest) rest) | (a, rest) <- parser text]

instance Functor ReadP where
  fmap f parser = ReadP (\input -> [(f a, rest) | (a, rest) <- run parser input])

instance Applicative ReadP where
  pure a = ReadP (\input -> [(a, input)])
  first <*> second = ReadP $ \input ->
    [(f a, rest) | (f, next) <- run first input, (a, rest) <- run second next]

instance Monad ReadP where
  parser >>= next = ReadP (\input -> concatMap (\(a, rest) -> run (next a) rest) (run parser input))

instance MonadFail ReadP where
  fail _ = pfail

instance Alternative ReadP where
  empty = pfail
  left <|> right = left +++ right

instance MonadPlus ReadP

-- * Primitive parsers

pfail :: ReadP a
pfail = ReadP (\_ -> [])

(+++) :: ReadP a -> ReadP a -> ReadP a
left +++ right = ReadP (\input -> run left input ++ run right input)

(<++) :: ReadP a -> ReadP a -> ReadP a
preferred <++ fallback = ReadP $ \input -> case run preferred input of
  [] -> run fallback input
  parses -> parses

look :: ReadP String
look = ReadP (\input@(Input _ text) -> [(text, input)])

gather :: ReadP a -> ReadP (String, a)
gather parser = ReadP $ \input@(Input start text) ->
  [((take (end - start) text, a), rest) | (a, rest@(Input end _)) <- run parser input]

satisfy :: (Char -> Bool) -> ReadP Char
satisfy test =
  ReadP (\(Input taken text) -> [(c, Input (taken + 1) rest) | c : rest <- [text], test c])

munch :: (Char -> Bool) -> ReadP String
munch test = ReadP $ \(Input taken text) -> case span test text of
  (found, rest) -> [(found, Input (taken + length found) rest)]

-- * Combinators

get :: ReadP Char
get = satisfy (\_ -> True)

eof :: ReadP ()
eof = look >>= \text -> if null text then return () else pfail

char :: Char -> ReadP Char
char wanted = satisfy (wanted ==)

string :: String -> ReadP String
string wanted = wanted <$ mapM_ char wanted

munch1 :: (Char -> Bool) -> ReadP String
munch1 test = liftA2 (:) (satisfy test) (munch test)

skipSpaces :: ReadP ()
skipSpaces = () <$ munch isSpace

choice :: [ReadP a] -> ReadP a
choice parsers = foldr (+++) pfail parsers

count :: Int -> ReadP a -> ReadP [a]
count times parser = replicateM times parser

between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close parser = open *> parser <* close

option :: a -> ReadP a -> ReadP a
option fallback parser = parser +++ return fallback

optional :: ReadP a -> ReadP ()
optional parser = option () (() <$ parser)

-- | Collects the items in reverse, so that each shorter parse costs nothing until it is used.
many :: ReadP a -> ReadP [a]
many parser = ReadP (\input -> from [] input [])
  where
    from seen input later =
      (reverse seen, input) : foldr (\(a, rest) -> from (a : seen) rest) later (run parser input)

many1 :: ReadP a -> ReadP [a]
many1 parser = liftA2 (:) parser (many parser)

skipMany, skipMany1 :: ReadP a -> ReadP ()
skipMany parser = () <$ many parser
skipMany1 parser = () <$ many1 parser

sepBy, sepBy1, endBy, endBy1 :: ReadP a -> ReadP sep -> ReadP [a]
sepBy parser separator = option [] (sepBy1 parser separator)
sepBy1 parser separator = liftA2 (:) parser (many (separator >> parser))
endBy parser separator = many (parser <* separator)
endBy1 parser separator = many1 (parser <* separator)

chainl, chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl operand operator fallback = option fallback (chainl1 operand operator)
chainr operand operator fallback = option fallback (chainr1 operand operator)

chainl1, chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainl1 operand operator =
  liftA2 (foldl (\left (f, right) -> f left right)) operand (many (liftA2 (,) operator operand))
chainr1 operand operator =
  operand >>= \left -> option left (operator <*> pure left <*> chainr1 operand operator)

manyTill :: ReadP a -> ReadP end -> ReadP [a]
manyTill parser end = ([] <$ end) <++ (parser >>= \a -> fmap (a :) (manyTill parser end))
