-- | Showing and reading numbers in several bases and formats.
module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct, showEFloat, showFFloat, showGFloat,
    showFFloatAlt, showGFloatAlt, showFloat, showHFloat, floatToDigits, readSigned, readInt,
    readDec, readOct, readHex, readFloat, lexDigits, fromRat, Floating (..)
  ) where

import Prelude.Char
import Prelude.Digits
import Prelude.Float
import Prelude.Lex

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showPositive precedence x
  | x < 0 = showParen (precedence > 6) (showChar '-' . showPositive (negate x))
  | otherwise = showPositive x

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base spell number rest
  | base <= 1 = error ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | number < 0 = error ("Numeric.showIntAtBase: applied to negative number " ++ show number)
  | otherwise = digits number rest
  where
    digits n later = case quotRem n base of
      (higher, digit) ->
        (if higher == 0 then id else digits higher) (spell (fromIntegral digit) : later)

showInt :: Integral a => a -> ShowS
showInt n rest
  | n < 0 = error "Numeric.showInt: can't show negative numbers"
  | otherwise = shows (toInteger n) rest

showHex :: (Integral a, Show a) => a -> ShowS
showHex n rest = showIntAtBase 16 intToDigit n rest

showOct :: (Integral a, Show a) => a -> ShowS
showOct n rest = showIntAtBase 8 intToDigit n rest

-- * Floating-point formats, with so many places after the point or with all that are needed

showEFloat, showFFloat, showGFloat :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat places x rest = withSign (withExponent places) x ++ rest
showFFloat places x rest = withSign (withPoint "" places) x ++ rest
showGFloat places x rest = withSign (bySize "" places) x ++ rest

showFFloatAlt, showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showFFloatAlt places x rest = withSign (withPoint "." places) x ++ rest
showGFloatAlt places x rest = withSign (bySize "." places) x ++ rest

bySize :: String -> Maybe Int -> String -> Int -> String
bySize barePoint places digits point
  | point < 0 || point > 7 = withExponent places digits point
  | otherwise = withPoint barePoint places digits point

withExponent :: Maybe Int -> String -> Int -> String
withExponent Nothing digits point = scientific digits point
withExponent (Just wanted) digits point =
  take 1 kept ++ fraction "" (take places (drop 1 kept ++ repeat '0')) ++ 'e' : show power
  where
    places = max 0 wanted
    kept = show (roundedTo (places + 1) digits)
    power = if digits == "0" then 0 else point - 1 + length kept - (places + 1)

withPoint :: String -> Maybe Int -> String -> Int -> String
withPoint _ Nothing digits point = positional digits point
withPoint barePoint (Just wanted) digits point = whole ++ fraction barePoint part
  where
    places = max 0 wanted
    kept = show (roundedTo (point + places) digits)
    padded = replicate (places + 1 - length kept) '0' ++ kept
    (whole, part) = splitAt (length padded - places) padded

fraction :: String -> String -> String
fraction barePoint digits = if null digits then barePoint else '.' : digits

-- | So many leading digits as a number, a tie going to the even one.
roundedTo :: Int -> String -> Integer
roundedTo count digits = round (toRational (valueInBase 10 digits) * 10 ^^ (count - length digits))

showHFloat :: RealFloat a => a -> ShowS
showHFloat x rest
  | isNaN x || isInfinite x = showFloat x rest
  | x < 0 || isNegativeZero x = '-' : showHFloat (negate x) rest
  | x == 0 = "0x0p+0" ++ rest
  | otherwise = "0x1" ++ fraction "" (nibbles (drop 1 bits)) ++ 'p' : shows (point - 1) rest
  where
    (bits, point) = floatToDigits 2 x
    nibbles [] = []
    nibbles more = intToDigit (sum (zipWith (*) [8, 4, 2, 1] more)) : nibbles (drop 4 more)

-- * Reading

readSigned :: Real a => ReadS a -> ReadS a
readSigned readPositive text = readParen False (\bare -> unsigned bare ++ negative bare) text
  where
    unsigned bare = [(n, rest) | (found, rest) <- lex bare, (n, "") <- readPositive found]
    negative bare = [(negate n, rest) | ("-", digits) <- lex bare, (n, rest) <- unsigned digits]

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base valid value text = case span valid text of
  ([], _) -> []
  (digits, rest) -> [(foldl (\total c -> total * base + fromIntegral (value c)) 0 digits, rest)]

readDec, readOct, readHex :: (Eq a, Num a) => ReadS a
readDec text = readInt 10 isDigit digitValue text
readOct text = readInt 8 isOctDigit digitValue text
readHex text = readInt 16 isHexDigit digitValue text

readFloat :: RealFrac a => ReadS a
readFloat text =
  [ (fromRational (fromInteger digits * 10 ^^ power), rest)
  | (found, rest) <- lex text, (digits, power) <- decimal found
  ]

fromRat :: RealFloat a => Rational -> a
fromRat x = fromRational x
