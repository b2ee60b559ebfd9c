-- | Values from text.
module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, module Text.ParserCombinators.ReadPrec,
    Lexeme (..), lexP, parens, readListDefault, readListPrecDefault, readEither, readMaybe
  ) where

import Prelude.Lex
import Prelude.Read
import Text.ParserCombinators.ReadPrec

readMaybe :: Read a => String -> Maybe a
readMaybe text = case readEither text of
  Right a -> Just a
  Left _ -> Nothing

readListDefault :: Read a => ReadS [a]
readListDefault text = readPrec_to_S readListPrec 0 text

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = ReadPrec (\_ -> readListWith readsWhole)

-- | Allows parentheses, inside which the precedence is the lowest.
parens :: ReadPrec a -> ReadPrec a
parens (ReadPrec parser) =
  ReadPrec (\precedence text -> parser precedence text ++ readParen True (parser minPrec) text)

-- | A number as it is spelled.
newtype Number = MkNumber String deriving (Eq, Show)

data Lexeme
  = Char Char
  | String String
  | Punc String
  | Ident String
  | Symbol String
  | Number Number
  | EOF
  deriving (Eq, Show)

lexP :: ReadPrec Lexeme
lexP = ReadPrec (\_ text -> [(classify found, rest) | (found, rest) <- lex text])

classify :: String -> Lexeme
classify [] = EOF
classify found@(c : _)
  | c == '\'' = Char (read found)
  | c == '"' = String (read found)
  | c `elem` ['0' .. '9'] = Number (MkNumber found)
  | found `elem` words ", ; ( ) [ ] { } ` .. :: = \\ | <- -> @ ~ =>" = Punc found
  | isSymbolCharacter c = Symbol found
  | otherwise = Ident found
