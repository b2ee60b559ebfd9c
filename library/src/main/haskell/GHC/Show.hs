-- | The class 'Show', with parts for its instances.
module GHC.Show
  ( Show (..), ShowS, shows, showChar, showString, showParen, showLitChar, intToDigit, showSpace,
    showCommaSpace, appPrec, appPrec1
  ) where

import Data.Char (intToDigit, showLitChar)

showSpace, showCommaSpace :: ShowS
showSpace rest = ' ' : rest
showCommaSpace rest = ", " ++ rest

appPrec, appPrec1 :: Int
appPrec = 10
appPrec1 = 11
