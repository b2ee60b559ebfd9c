{-# LANGUAGE NoImplicitPrelude #-}

-- | Haskell's lexemes, as 'read' needs them.
module Prelude.Lex
  ( ReadS, lex, lexDigits, lexLitChar, readLitChar, stringBody, natural, decimal, valueInBase,
    isSymbolCharacter
  ) where

import Prelude.Basic
import Prelude.Char
import Prelude.Classes
import Prelude.List
import Prelude.Num
import Prelude.Primitive
import Prelude.Real
import Prelude.Types

type ReadS a = String -> [(a, String)]

lex :: ReadS String
lex input = case dropWhile isSpace input of
  [] -> [("", "")]
  text -> lexeme text

lexeme :: ReadS String
lexeme [] = []
lexeme text@(c : cs)
  | c `elem` ",;()[]{}`" = [([c], cs)]
  | c == '\'' = [(c : body ++ "'", rest) | (body, '\'' : rest) <- lexLitChar cs, body /= "'"]
  | c == '"' = [splitAt (size + 1) text | ((_, size), _) <- stringBody cs]
  | isDigit c = [number text]
  | isAlpha c || c == '_' = [span (\next -> isAlphaNum next || next `elem` "_'") text]
  | isSymbolCharacter c = [span isSymbolCharacter text]
  | otherwise = []

isSymbolCharacter :: Char -> Bool
isSymbolCharacter c
  | c < '\x80' = c `elem` "!#$%&*+-./:<=>?@\\^|~"
  | otherwise = inCategories 11 12 c || inCategories 17 21 c

lexDigits :: ReadS String
lexDigits text = digitsWhere isDigit text

digitsWhere :: (Char -> Bool) -> ReadS String
digitsWhere test text = case span test text of
  ([], _) -> []
  found -> [found]

-- * Numbers

-- | The base and the digits that a letter announces.
radixOf :: Char -> [(Integer, Char -> Bool)]
radixOf letter
  | letter `elem` "xX" = [(16, isHexDigit)]
  | letter `elem` "oO" = [(8, isOctDigit)]
  | otherwise = []

number :: String -> (String, String)
number ('0' : letter : text)
  | [(_, test)] <- radixOf letter, [(digits, rest)] <- digitsWhere test text =
      ('0' : letter : digits, rest)
number text = (whole ++ fraction ++ power, rest)
  where
    (whole, afterWhole) = span isDigit text
    (fraction, afterFraction) = fractionPart afterWhole
    (power, rest) = exponentPart afterFraction

fractionPart :: String -> (String, String)
fractionPart ('.' : text) | [(digits, rest)] <- lexDigits text = ('.' : digits, rest)
fractionPart text = ("", text)

exponentPart :: String -> (String, String)
exponentPart (e : sign : text)
  | e `elem` "eE", sign `elem` "+-", [(digits, rest)] <- lexDigits text = (e : sign : digits, rest)
exponentPart (e : text) | e `elem` "eE", [(digits, rest)] <- lexDigits text = (e : digits, rest)
exponentPart text = ("", text)

valueInBase :: Integer -> String -> Integer
valueInBase base digits =
  foldl' (\total c -> total * base + primIntToInteger (digitValue c)) 0 digits

-- | The value of a lexeme, if it is a whole number.
natural :: String -> [Integer]
natural ('0' : letter : digits) | [(base, _)] <- radixOf letter = [valueInBase base digits]
natural digits = [valueInBase 10 digits | not (null digits), all isDigit digits]

-- | The value of a lexeme, if it is a number: its digits and a power of ten.
decimal :: String -> [(Integer, Integer)]
decimal text
  | [n] <- natural text = [(n, 0)]
  | null whole = []
  | otherwise =
      [(valueInBase 10 (whole ++ places), signed (drop 1 power) - toInteger (length places))]
  where
    (whole, afterWhole) = span isDigit text
    (fraction, power) = fractionPart afterWhole
    places = drop 1 fraction
    signed ('-' : digits) = negate (valueInBase 10 digits)
    signed digits = valueInBase 10 (filter isDigit digits)

-- * Characters and strings

lexLitChar :: ReadS String
lexLitChar text = [(take size text, skipEmptyEscapes rest) | ((_, size), rest) <- character text]

readLitChar :: ReadS Char
readLitChar text = [(c, skipEmptyEscapes rest) | ((c, _), rest) <- character text]

skipEmptyEscapes :: String -> String
skipEmptyEscapes ('\\' : '&' : rest) = skipEmptyEscapes rest
skipEmptyEscapes rest = rest

-- | A character of a literal, with the length of its spelling.
character :: ReadS (Char, Int)
character ('\\' : text) = take 1 [((c, size + 1), drop size text) | (c, size) <- escapes text]
character (c : rest) = [((c, 1), rest)]
character [] = []

-- | The readings of what follows a backslash, the right one first.
escapes :: String -> [(Char, Int)]
escapes [] = []
escapes text@(c : cs)
  | c `elem` "\\\"'" = [(c, 1)]
  | c == '^' = [(chr (ord next - ord '@'), 2) | next <- take 1 cs, next >= '@', next <= '_']
  | isDigit c = numeric 10 isDigit 0 text
  | [(base, test)] <- radixOf c = numeric base test 1 cs
  | otherwise =
      [(meaning, 1) | (meaning, letter) <- letterEscapes, letter == c]
        ++ [(meaning, length name) | (name, meaning) <- names, take (length name) text == name]
  where
    names = ("DEL", '\DEL') : zip controlNames (map chr (iterate (\n -> n + 1) 0))

numeric :: Integer -> (Char -> Bool) -> Int -> String -> [(Char, Int)]
numeric base test prefix text =
  [ (chr (fromInteger code), prefix + length digits)
  | (digits, _) <- digitsWhere test text, let code = valueInBase base digits, code <= 0x10FFFF
  ]

-- | What follows the opening quote of a string: its value, and the length of its spelling up to
-- and including the closing quote.
stringBody :: ReadS (String, Int)
stringBody text = stringFrom [] 0 text

stringFrom :: String -> Int -> ReadS (String, Int)
stringFrom seen size text = case text of
  '"' : rest -> [((reverse seen, size + 1), rest)]
  '\\' : '&' : rest -> stringFrom seen (size + 2) rest
  '\\' : next : more | isSpace next -> case span isSpace more of
    (gap, '\\' : rest) -> stringFrom seen (size + length gap + 3) rest
    _ -> []
  _ -> case character text of
    [((c, width), rest)] -> (stringFrom (c : seen) $! size + width) rest
    _ -> []
