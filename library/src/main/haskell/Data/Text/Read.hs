-- | Reading a number from the start of a text.
module Data.Text.Read (Reader, decimal, hexadecimal, signed, rational, double) where

import Control.Applicative ((<|>))
import Data.Char (isDigit, isHexDigit)
import Data.List.Packed (fromDigits, readInteger, stripPrefix)
import Data.Maybe (fromMaybe)
import Data.Text.Internal

type Reader a = Text -> Either String (a, Text)

decimal :: Integral a => Reader a
decimal text = case span isDigit (unpack text) of
  ([], _) -> Left "input does not start with a digit"
  (digits, rest) -> Right (fromDigits 10 digits, pack rest)

hexadecimal :: Integral a => Reader a
hexadecimal text = case span isHexDigit unprefixed of
  ([], _) -> Left "input does not start with a hexadecimal digit"
  (digits, rest) -> Right (fromDigits 16 digits, pack rest)
  where
    input = unpack text
    unprefixed = fromMaybe input (stripPrefix "0x" input <|> stripPrefix "0X" input)

signed :: Num a => Reader a -> Reader a
signed unsigned text = case unpack text of
  '-' : rest -> fmap (\(number, unread) -> (negate number, unread)) (unsigned (pack rest))
  '+' : rest -> unsigned (pack rest)
  _ -> unsigned text

rational :: Fractional a => Reader a
rational text = signed unsigned text
  where
    unsigned input = do
      (whole, afterWhole) <- decimal input
      let (fraction, afterFraction) = fractionPart (unpack afterWhole)
          (power, rest) = exponentPart afterFraction
      Right (fromRational ((fromInteger whole + fraction) * 10 ^^ power), pack rest)

double :: Reader Double
double text = rational text

fractionPart :: String -> (Rational, String)
fractionPart ('.' : input)
  | (digits@(_ : _), rest) <- span isDigit input = (fromDigits 10 digits / 10 ^ length digits, rest)
fractionPart input = (0, input)

exponentPart :: String -> (Integer, String)
exponentPart (marker : input)
  | marker `elem` "eE", Just (power, width) <- readInteger input = (power, drop width input)
exponentPart input = (0, input)
