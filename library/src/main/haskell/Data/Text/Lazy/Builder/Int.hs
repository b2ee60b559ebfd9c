-- | Integers as pieces of text.
module Data.Text.Lazy.Builder.Int (decimal, hexadecimal) where

import Data.Text.Lazy.Builder (Builder, fromString)
import Numeric (showHex)

decimal, hexadecimal :: Integral a => a -> Builder
decimal number = fromString (show (toInteger number))
hexadecimal number = fromString (showHex (toInteger number) "")
