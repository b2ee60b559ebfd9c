-- | The class 'Read', with parts for its instances.
module GHC.Read
  (Read (..), ReadS, lex, lexP, parens, readParen, readListDefault, readListPrecDefault) where

import Text.Read
