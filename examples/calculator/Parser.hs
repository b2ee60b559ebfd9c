-- | Parser combinators. Every parser is a function, so who calls whom is not in the text.
module Parser (Parser, parse, satisfy, symbol, orElse, many1, chainLeft, optionally) where

newtype Parser a = Parser {runParser :: String -> Maybe (a, String)}

instance Functor Parser where
  fmap change parser = parser >>= \result -> pure (change result)

instance Applicative Parser where
  pure result = Parser (\input -> Just (result, input))
  first <*> second = first >>= \change -> fmap change second

instance Monad Parser where
  parser >>= continue = Parser andThen
    where
      andThen input = case runParser parser input of
        Nothing -> Nothing
        Just (result, rest) -> runParser (continue result) rest

-- | Succeeds only if the whole input is used.
parse :: Parser a -> String -> Maybe a
parse parser input = case runParser parser (filter (/= ' ') input) of
  Just (result, "") -> Just result
  _ -> Nothing

satisfy :: (Char -> Bool) -> Parser Char
satisfy accepts = Parser next
  where
    next (c : rest) | accepts c = Just (c, rest)
    next _ = Nothing

symbol :: Char -> Parser Char
symbol wanted = satisfy (== wanted)

orElse :: Parser a -> Parser a -> Parser a
orElse first second = Parser (\input -> maybe (runParser second input) Just (runParser first input))

many1 :: Parser a -> Parser [a]
many1 item = (:) <$> item <*> (many1 item `orElse` pure [])

-- | Operands with operators between them, grouped to the left.
chainLeft :: Parser a -> Parser (a -> a -> a) -> Parser a
chainLeft operand operator = operand >>= more
  where
    more left = extend left `orElse` pure left
    extend left = do
      combine <- operator
      right <- operand
      more (combine left right)

-- Nothing uses this any more.
optionally :: Parser a -> Parser (Maybe a)
optionally item = fmap Just item `orElse` pure Nothing
