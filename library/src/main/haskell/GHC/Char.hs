-- | Characters from their codes.
module GHC.Char (chr) where

import Data.Char (chr)
