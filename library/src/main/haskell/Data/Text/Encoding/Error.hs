-- | What to do about input that cannot be decoded.
module Data.Text.Encoding.Error where

import Control.Exception (Exception, throw)
import Data.Word (Word8)
import Numeric (showHex)

data UnicodeException = DecodeError String (Maybe Word8)
  deriving (Eq)

instance Show UnicodeException where
  show (DecodeError reason culprit) = "Cannot decode " ++ describe culprit ++ ": " ++ reason
    where
      describe Nothing = "input"
      describe (Just byte) = "byte '\\x" ++ showHex byte "'"

instance Exception UnicodeException

type OnError a b = String -> Maybe a -> Maybe b

type OnDecodeError = OnError Word8 Char

strictDecode, lenientDecode :: OnDecodeError
strictDecode reason culprit = throw (DecodeError reason culprit)
lenientDecode _ _ = Just '\xFFFD'

ignore :: OnError a b
ignore _ _ = Nothing

replace :: b -> OnError a b
replace substitute _ _ = Just substitute
