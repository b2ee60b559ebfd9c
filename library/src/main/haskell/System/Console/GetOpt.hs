-- | Command-line options in the style of GNU programs.
module System.Console.GetOpt
  ( getOpt, getOpt', usageInfo, ArgOrder (..), OptDescr (..), ArgDescr (..)
  ) where

import Data.List (intercalate, isPrefixOf)

data ArgOrder a = RequireOrder | Permute | ReturnInOrder (String -> a)

-- | Short names, long names, the argument and an explanation.
data OptDescr a = Option [Char] [String] (ArgDescr a) String

data ArgDescr a = NoArg a | ReqArg (String -> a) String | OptArg (Maybe String -> a) String

instance Functor ArgOrder where
  fmap _ RequireOrder = RequireOrder
  fmap _ Permute = Permute
  fmap f (ReturnInOrder wrap) = ReturnInOrder (f . wrap)

instance Functor OptDescr where
  fmap f (Option shorts longs argument explanation) =
    Option shorts longs (fmap f argument) explanation

instance Functor ArgDescr where
  fmap f (NoArg a) = NoArg (f a)
  fmap f (ReqArg build name) = ReqArg (f . build) name
  fmap f (OptArg build name) = OptArg (f . build) name

usageInfo :: String -> [OptDescr a] -> String
usageInfo header options = unlines (header : map layOut rows)
  where
    rows = concatMap usageRows options
    layOut (shorts, longs, explanation) =
      "  " ++ pad [text | (text, _, _) <- rows] shorts ++ pad [text | (_, text, _) <- rows] longs
        ++ explanation
    pad column text = take (2 + maximum (map length column)) (text ++ repeat ' ')

usageRows :: OptDescr a -> [(String, String, String)]
usageRows (Option shorts longs argument explanation) =
  (spell " " "" [['-', c] | c <- shorts], spell "=" "=" (map ("--" ++) longs), concat (take 1 text))
    : [("", "", line) | line <- drop 1 text]
  where
    text = lines explanation
    spell required optional names = intercalate ", " (map (++ suffix required optional) names)
    suffix required optional = case argument of
      NoArg _ -> ""
      ReqArg _ name -> required ++ name
      OptArg _ name -> "[" ++ optional ++ name ++ "]"

data Item a = Given a | Operand String | Unknown String | Problem String

getOpt :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String])
getOpt order options arguments = case getOpt' order options arguments of
  (given, operands, unknown, problems) ->
    (given, operands, problems ++ ["unrecognized option `" ++ name ++ "'\n" | name <- unknown])

getOpt' :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String], [String])
getOpt' order options arguments =
  ( [a | Given a <- items], [text | Operand text <- items]
  , [text | Unknown text <- items], [text | Problem text <- items]
  )
  where
    items = scan arguments
    scan [] = []
    scan ("--" : rest) = map operand rest
    scan (('-' : '-' : text) : rest) = continue (longOption options text rest)
    scan (('-' : letter : text) : rest) = continue (shortOption options letter text rest)
    scan (text : rest) = operand text : case order of
      RequireOrder -> map Operand rest
      _ -> scan rest
    continue (item, rest) = item : scan rest
    operand text = case order of
      ReturnInOrder wrap -> Given (wrap text)
      _ -> Operand text

-- | Reads one option from the text after the dashes, and gives the arguments that remain.
longOption :: [OptDescr a] -> String -> [String] -> (Item a, [String])
longOption options text rest = case if null exact then named (isPrefixOf name) else exact of
  [] -> (Unknown ("--" ++ text), rest)
  [Option _ _ argument _] -> case (argument, attached) of
    (NoArg a, []) -> (Given a, rest)
    (NoArg _, _) -> (Problem ("option `--" ++ name ++ "' doesn't allow an argument\n"), rest)
    (ReqArg build what, []) -> separateArgument ("--" ++ name) build what rest
    (ReqArg build _, _ : value) -> (Given (build value), rest)
    (OptArg build _, []) -> (Given (build Nothing), rest)
    (OptArg build _, _ : value) -> (Given (build (Just value)), rest)
  several -> (ambiguous ("--" ++ name) several, rest)
  where
    (name, attached) = break (== '=') text
    exact = named (== name)
    named test = [option | option@(Option _ longs _ _) <- options, any test longs]

shortOption :: [OptDescr a] -> Char -> String -> [String] -> (Item a, [String])
shortOption options letter attached rest = case matching of
  [] -> (Unknown name, moreLetters)
  [Option _ _ argument _] -> case argument of
    NoArg a -> (Given a, moreLetters)
    ReqArg build what
      | null attached -> separateArgument name build what rest
      | otherwise -> (Given (build attached), rest)
    OptArg build _ -> (Given (build (if null attached then Nothing else Just attached)), rest)
  several -> (ambiguous name several, rest)
  where
    name = ['-', letter]
    matching = [option | option@(Option shorts _ _ _) <- options, letter `elem` shorts]
    moreLetters = ['-' : attached | not (null attached)] ++ rest

separateArgument :: String -> (String -> a) -> String -> [String] -> (Item a, [String])
separateArgument _ build _ (value : rest) = (Given (build value), rest)
separateArgument name _ what [] =
  (Problem ("option `" ++ name ++ "' requires an argument " ++ what ++ "\n"), [])

ambiguous :: String -> [OptDescr a] -> Item a
ambiguous name options =
  Problem (usageInfo ("option `" ++ name ++ "' is ambiguous; could be one of:") options)
