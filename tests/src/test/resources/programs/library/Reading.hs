-- | Reading values, lexing, and the parser combinators.
module Main (main) where

import Data.Char
import Numeric
import Text.ParserCombinators.ReadP
import Text.Read (Lexeme (..), Read (..), lexP, parens, prec, readEither, readMaybe, step)

data Shape = Dot | Circle Double | Box {width :: Int, label :: String} | Shape :+: Shape
  deriving (Read, Show)

newtype Metres = Metres Int deriving (Show)

instance Read Metres where
  readPrec = parens $ prec 10 $ do
    Ident "Metres" <- lexP
    fmap Metres (step readPrec)

main :: IO ()
main = do
  print (map readMaybe ["1", " -2 ", "(3)", "((- 4))", "0x1F", "0o17", "1.5", "1e3", "", "+1"]
    :: [Maybe Int])
  print (map readMaybe ["1", "-2.5", "1e-3", "2.5E+2", ".5", "5.", "NaN", "-Infinity", "1e999"]
    :: [Maybe Double])
  print (map readMaybe ["Just 1", "Just (-1)", "Just -1", "(Nothing)", "Just"]
    :: [Maybe (Maybe Int)])
  print (read " [ (1,\"a\\n\\1234\\&5\\SOH\\  \\b\") , (2,['x','\\'']) ] " :: [(Int, String)])
  print (read "(True,LT,(),Left 'a',3 % 6)" :: (Bool, Ordering, (), Either Char Int, Rational))
  print (reads "12 rest" :: [(Int, String)], readEither "1 2" :: Either String Int)
  print (read "[Dot,Circle (-1),Box { width = -2, label = \"x\" },Dot :+: (Circle 2)]" :: [Shape])
  print (read "[Metres 1, (Metres (2))]" :: [Metres])
  print (concatMap lex ["a_b' c", "->x", "1.5e3x", "1.x", "'a'b", "\"a\\\"b\"c", "(,", "  ", "'"])
  print (readHex "fFg" :: [(Int, String)], readDec "12a" :: [(Int, String)], readFloat "1.5x"
    :: [(Double, String)])
  print (readSigned readDec "-5 x" :: [(Int, String)], readLitChar "\\nx", lexLitChar "\\DELx")
  print (readP_to_S (many (char 'a')) "aab", readP_to_S (string "ab" +++ string "a") "abc")
  print (readP_to_S (string "ab" <++ string "a") "abc", readP_to_S (gather (count 2 get)) "abc")
  print (readP_to_S (sepBy number (char ',') <* eof) "1,22,3",
    readP_to_S (manyTill get (char '.')) "ab.c.")
  print (readP_to_S (expression <* eof) "2^3^2 - (4 - 1) - 1")

number :: ReadP Int
number = fmap read (munch1 isDigit)

expression :: ReadP Int
expression = chainl1 (chainr1 atom ((^) <$ symbol '^')) ((-) <$ symbol '-')
  where
    atom = (skipSpaces >> number) +++ between (symbol '(') (symbol ')') expression
    symbol c = skipSpaces >> char c
