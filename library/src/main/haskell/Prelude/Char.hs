{-# LANGUAGE NoImplicitPrelude #-}

-- | The classes of characters that showing and reading need, and lines and words.
module Prelude.Char where

import Prelude.Basic
import Prelude.Classes
import Prelude.List
import Prelude.Num
import Prelude.Primitive
import Prelude.Types

ord :: Char -> Int
ord c = primCharToInt c

chr :: Int -> Char
chr n
  | 0 <= n && n <= 0x10FFFF = primIntToChar n
  | otherwise = error ("Prelude.chr: bad argument: " ++ intArgument n)

intDigits :: Int -> String
intDigits n = primIntegerShow (primIntToInteger n)

-- | A number as it is written when it is an argument.
intArgument :: Int -> String
intArgument n = if n < 0 then '(' : intDigits n ++ ")" else intDigits n

isSpace :: Char -> Bool
isSpace c
  | c <= ' ' = c == ' ' || (c >= '\t' && c <= '\r')
  | otherwise = c >= '\xA0' && primCharCategory c == 22

isDigit :: Char -> Bool
isDigit c = c >= '0' && c <= '9'

isOctDigit :: Char -> Bool
isOctDigit c = c >= '0' && c <= '7'

isHexDigit :: Char -> Bool
isHexDigit c = isDigit c || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F')

-- | Whether the general category, numbered as by 'primCharCategory', lies between two others.
inCategories :: Int -> Int -> Char -> Bool
inCategories first final c =
  let category = primCharCategory c in first <= category && category <= final

isAlpha :: Char -> Bool
isAlpha c = primCharCategory c <= 4

isAlphaNum :: Char -> Bool
isAlphaNum c = primCharCategory c <= 10

-- | The value of a character that is known to be a hexadecimal digit.
digitValue :: Char -> Int
digitValue c
  | c <= '9' = ord c - ord '0'
  | c <= 'F' = ord c - ord 'A' + 10
  | otherwise = ord c - ord 'a' + 10

intToDigit :: Int -> Char
intToDigit n
  | 0 <= n && n < 10 = primIntToChar (ord '0' + n)
  | 10 <= n && n < 16 = primIntToChar (ord 'a' + n - 10)
  | otherwise = error ("Char.intToDigit: not a digit " ++ intDigits n)

-- | The escapes of the characters up to the space, in order.
controlNames :: [String]
controlNames =
  words "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE"
    ++ words "DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP"

-- | The control characters that have an escape of one letter.
letterEscapes :: [(Char, Char)]
letterEscapes = zip "\a\b\t\n\v\f\r" "abtnvfr"

lines :: String -> [String]
lines [] = []
lines text = fst parts : lines (drop 1 (snd parts))
  where
    parts = break (primCharEqual '\n') text

unlines :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest

words :: String -> [String]
words text = case dropWhile isSpace text of
  [] -> []
  start -> let parts = break isSpace start in fst parts : words (snd parts)

unwords :: [String] -> String
unwords [] = []
unwords (word : rest) = word ++ concatMap (\next -> ' ' : next) rest
