-- | How each type of argument fills a field.
module Text.Printf.Argument
  ( PrintfArg (..), IsChar (..), formatChar, formatString, formatInt, formatInteger, formatRealFloat
  ) where

import Control.Applicative ((<|>))
import Data.Char (chr, intToDigit, isUpper, ord, toLower, toUpper)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Maybe (fromMaybe)
import Data.Word (Word16, Word32, Word64, Word8)
import Numeric (showEFloat, showFFloat, showIntAtBase)
import Numeric.Natural (Natural)
import Text.Printf.Field

class PrintfArg a where
  formatArg :: a -> FieldFormatter

  parseFormat :: a -> ModifierParser
  parseFormat _ template = case span (`elem` "hlL") template of
    (modifiers, letter : rest) -> FormatParse modifiers letter rest
    _ -> errorShortFormat

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar c = c
  fromChar c = c

instance PrintfArg Char where formatArg c = formatChar c
instance IsChar a => PrintfArg [a] where formatArg characters = formatString characters
instance PrintfArg Int where formatArg number = formatInt number
instance PrintfArg Int8 where formatArg number = formatInt number
instance PrintfArg Int16 where formatArg number = formatInt number
instance PrintfArg Int32 where formatArg number = formatInt number
instance PrintfArg Int64 where formatArg number = formatInt number
instance PrintfArg Word where formatArg number = formatInt number
instance PrintfArg Word8 where formatArg number = formatInt number
instance PrintfArg Word16 where formatArg number = formatInt number
instance PrintfArg Word32 where formatArg number = formatInt number
instance PrintfArg Word64 where formatArg number = formatInt number
instance PrintfArg Integer where formatArg number = formatInteger number
instance PrintfArg Natural where formatArg number = formatInteger (toInteger number)
instance PrintfArg Float where formatArg number = formatRealFloat number
instance PrintfArg Double where formatArg number = formatRealFloat number

formatChar :: Char -> FieldFormatter
formatChar c field = formatInt (ord c) (vFmt 'c' field)

formatString :: IsChar a => [a] -> FieldFormatter
formatString characters field = case fmtChar (vFmt 's' field) of
  's' -> pad field "" (maybe id take (fmtPrecision field) (map toChar characters))
  letter -> errorBadFormat letter

formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInt number field = integral (Just modulus) (toInteger number) field
  where
    modulus = -2 * toInteger (minBound `asTypeOf` number)

formatInteger :: Integer -> FieldFormatter
formatInteger number field = integral Nothing number field

-- | An unsigned conversion shows a negative number in two's complement, if there is a modulus.
integral :: Maybe Integer -> Integer -> FieldFormatter
integral modulus number field = case fmtChar (vFmt 'd' field) of
  'd' -> signed
  'i' -> signed
  'u' -> unsigned 10 "" id
  'o' -> unsigned 8 "0" id
  'b' -> unsigned 2 "0b" id
  'x' -> unsigned 16 "0x" id
  'X' -> unsigned 16 "0X" toUpper
  'c' -> pad field "" [chr (fromInteger number)]
  letter -> errorBadFormat letter
  where
    signed = padDigits (sign field (number < 0)) (show (abs number))
    unsigned radix prefix recase
      | not (fmtAlternate field) || number == 0 = padDigits "" digits
      | prefix == "0" = padDigits "" ('0' : digits)
      | otherwise = padDigits prefix digits
      where
        digits = map recase (showIntAtBase radix intToDigit wrapped "")
    wrapped
      | number >= 0 = number
      | otherwise = number + fromMaybe errorBadArgument (requested <|> modulus)
    requested = lookup (fmtModifiers field) moduli
    padDigits prefix digits = case (fmtPrecision field, fmtAdjust field) of
      (Nothing, _) -> pad field prefix digits
      (Just 0, _) | digits == "0" -> pad field prefix ""
      (Just least, Just ZeroPad) -> pad field {fmtAdjust = Nothing} prefix (widen least digits)
      (Just least, _) -> pad field prefix (widen least digits)
    widen least digits = replicate (least - length digits) '0' ++ digits

-- | The size modifiers, with the number of values that each size holds.
moduli :: [(String, Integer)]
moduli = [("hh", 0x100), ("h", 0x10000), ("l", 0x100000000), ("ll", huge), ("L", huge)]
  where
    huge = 0x10000000000000000

formatRealFloat :: RealFloat a => a -> FieldFormatter
formatRealFloat number field = case recase (shown "") of
  '-' : digits -> pad field "-" digits
  digits -> pad field (sign field False) digits
  where
    letter = fmtChar (vFmt 'g' field)
    recase = if isUpper letter then map toUpper else id
    places = fmtPrecision field
    shown = case toLower letter of
      'e' -> showEFloat places number
      'f' -> fixed
      'g' | number == 0 || (0.1 <= abs number && abs number < 1e7) -> fixed
          | otherwise -> showEFloat places number
      _ -> errorBadFormat letter
    fixed = showFFloat places number . showString ['.' | keepsPoint]
    keepsPoint = fmtAlternate field && places == Just 0 && not (isInfinite number || isNaN number)

sign :: FieldFormat -> Bool -> String
sign _ True = "-"
sign field False = case fmtSign field of
  Just SignPlus -> "+"
  Just SignSpace -> " "
  Nothing -> ""

-- | Fills the width of the field; zeros go between the sign and the body.
pad :: FieldFormat -> String -> String -> ShowS
pad field prefix body rest = case fmtAdjust field of
  Just LeftAdjust -> prefix ++ body ++ filler ' ' ++ rest
  Just ZeroPad -> prefix ++ filler '0' ++ body ++ rest
  Nothing -> filler ' ' ++ prefix ++ body ++ rest
  where
    filler c = replicate (maybe 0 (subtract (length prefix + length body)) (fmtWidth field)) c
