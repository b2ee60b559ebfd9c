{-# LANGUAGE FlexibleContexts, FunctionalDependencies, UndecidableInstances #-}

-- | Formatted output with any number of arguments, after C.
module Text.Printf (printf, hPrintf, PrintfType, HPrintfType, module Exports) where

import Data.Char (digitToInt, isDigit)
import System.IO (Handle, hPutStr)
import Text.Printf.Argument as Exports
import Text.Printf.Field as Exports

printf :: PrintfType r => String -> r
printf template = collect template []

hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle template = collectFor handle template []

-- | All that formatting needs to know of an argument.
data Argument = Argument ModifierParser FieldFormatter

argument :: PrintfArg a => a -> Argument
argument x = Argument (parseFormat x) (formatArg x)

-- | Gathers the arguments, the last one first, until the result is a string or an action.
class PrintfType t where
  collect :: String -> [Argument] -> t

class HPrintfType t where
  collectFor :: Handle -> String -> [Argument] -> t

-- | Makes the result of an action @()@ without requiring that its type is already known.
class Unit known a | known -> a where
  unit :: known -> a

instance Unit () () where
  unit () = ()

instance IsChar c => PrintfType [c] where
  collect template given = map fromChar (render template (reverse given))

instance Unit () a => PrintfType (IO a) where
  collect template given = fmap unit (putStr (render template (reverse given)))

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  collect template given x = collect template (argument x : given)

instance Unit () a => HPrintfType (IO a) where
  collectFor handle template given = fmap unit (hPutStr handle (render template (reverse given)))

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  collectFor handle template given x = collectFor handle template (argument x : given)

render :: String -> [Argument] -> String
render "" [] = ""
render "" _ = errorShortFormat
render ('%' : '%' : rest) given = '%' : render rest given
render ('%' : rest) given = flags plain rest given
render (c : rest) given = c : render rest given

plain :: FieldFormat
plain = FieldFormat Nothing Nothing Nothing Nothing False "" 'v'

-- The stages of one field: each reads its part of the template and passes on what remains.
flags, width, precision, conversion :: FieldFormat -> String -> [Argument] -> String
flags field template given = case template of
  '-' : rest -> flags field {fmtAdjust = Just LeftAdjust} rest given
  '0' : rest -> flags field {fmtAdjust = Just (maybe ZeroPad id (fmtAdjust field))} rest given
  '+' : rest -> flags field {fmtSign = Just SignPlus} rest given
  ' ' : rest -> flags field {fmtSign = Just (maybe SignSpace id (fmtSign field))} rest given
  '#' : rest -> flags field {fmtAlternate = True} rest given
  _ -> width field template given
width field template given = case number template given of
  (Just size, rest, unused)
    | size < 0 ->
        precision field {fmtWidth = Just (negate size), fmtAdjust = Just LeftAdjust} rest unused
  (size, rest, unused) -> precision field {fmtWidth = size} rest unused
precision field ('.' : template) given = case number template given of
  (Just digits, rest, unused) | digits < 0 -> conversion field rest unused
  (digits, rest, unused) -> conversion field {fmtPrecision = Just (maybe 0 id digits)} rest unused
precision field template given = conversion field template given
conversion _ _ [] = errorMissingArgument
conversion field template (Argument parse format : unused) = case parse template of
  FormatParse modifiers letter rest ->
    format field {fmtModifiers = modifiers, fmtChar = letter} (render rest unused)

-- | A number in the template, or for an asterisk the next argument.
number :: String -> [Argument] -> (Maybe Int, String, [Argument])
number ('*' : _) [] = errorMissingArgument
number ('*' : rest) (Argument _ format : unused) =
  (Just (read (format plain {fmtChar = 'd'} "")), rest, unused)
number template given = case span isDigit template of
  ([], _) -> (Nothing, template, given)
  (digits, rest) -> (Just (foldl (\total c -> total * 10 + digitToInt c) 0 digits), rest, given)
