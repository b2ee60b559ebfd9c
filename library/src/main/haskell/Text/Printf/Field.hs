-- | The description of one field of a template, and the errors of formatting.
module Text.Printf.Field where

data FieldFormat = FieldFormat
  { fmtWidth :: Maybe Int
  , fmtPrecision :: Maybe Int
  , fmtAdjust :: Maybe FormatAdjustment
  , fmtSign :: Maybe FormatSign
  , fmtAlternate :: Bool
  , fmtModifiers :: String
  , fmtChar :: Char
  }

data FormatAdjustment = LeftAdjust | ZeroPad

data FormatSign = SignPlus | SignSpace

data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}

type FieldFormatter = FieldFormat -> ShowS

type ModifierParser = String -> FormatParse

-- | Says which conversion @%v@ stands for.
vFmt :: Char -> FieldFormat -> FieldFormat
vFmt letter field = if fmtChar field == 'v' then field {fmtChar = letter} else field

perror :: String -> a
perror problem = errorWithoutStackTrace ("printf: " ++ problem)

errorBadFormat :: Char -> a
errorBadFormat letter = perror ("bad formatting char " ++ show letter)

errorShortFormat, errorMissingArgument, errorBadArgument :: a
errorShortFormat = perror "formatting string ended prematurely"
errorMissingArgument = perror "argument list ended prematurely"
errorBadArgument = perror "bad argument"
