-- | Characters.
module Data.Char
  ( Char, isControl, isSpace, isLower, isUpper, isAlpha, isAlphaNum, isPrint, isDigit, isOctDigit,
    isHexDigit, isLetter, isMark, isNumber, isPunctuation, isSymbol, isSeparator, isAscii, isLatin1,
    isAsciiUpper, isAsciiLower, GeneralCategory (..), generalCategory, toUpper, toLower, toTitle,
    digitToInt, intToDigit, ord, chr, showLitChar, lexLitChar, readLitChar
  ) where

import Prelude.Char
import Prelude.Ix
import Prelude.Lex
import Prelude.Primitive
import Prelude.Show (showLitChar)

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation
  | InitialQuote | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (primCharCategory c)

between :: GeneralCategory -> GeneralCategory -> Char -> Bool
between first final c = inCategories (fromEnum first) (fromEnum final) c

isUpper :: Char -> Bool
isUpper c
  | isAscii c = isAsciiUpper c
  | otherwise = generalCategory c `elem` [UppercaseLetter, TitlecaseLetter]

isLower :: Char -> Bool
isLower c = if isAscii c then isAsciiLower c else generalCategory c == LowercaseLetter

isLetter, isMark, isNumber, isPunctuation, isSymbol, isSeparator, isControl, isPrint :: Char -> Bool
isLetter c = isAlpha c
isMark c = between NonSpacingMark EnclosingMark c
isNumber c = between DecimalNumber OtherNumber c
isPunctuation c = between ConnectorPunctuation OtherPunctuation c
isSymbol c = between MathSymbol OtherSymbol c
isSeparator c = between Space ParagraphSeparator c
isControl c = between Control Control c
isPrint c = between UppercaseLetter Space c

isAscii, isLatin1, isAsciiUpper, isAsciiLower :: Char -> Bool
isAscii c = c < '\x80'
isLatin1 c = c <= '\xFF'
isAsciiUpper c = c >= 'A' && c <= 'Z'
isAsciiLower c = c >= 'a' && c <= 'z'

toUpper, toLower, toTitle :: Char -> Char
toUpper c = primCharToUpper c
toLower c = primCharToLower c
toTitle c = primCharToTitle c

digitToInt :: Char -> Int
digitToInt c
  | isHexDigit c = digitValue c
  | otherwise = error ("Char.digitToInt: not a digit " ++ show c)
