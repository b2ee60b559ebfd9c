-- | Converting between text and bytes.
module Data.Text.Encoding
  ( encodeUtf8, encodeUtf8Builder, decodeUtf8, decodeUtf8', decodeUtf8With, decodeLatin1
  , decodeASCII, encodeUtf8BuilderEscaped
  ) where

import Data.ByteString.Builder (Builder, stringUtf8, word8)
import Data.ByteString.Builder.Prim (BoundedPrim, primBounded)
import Data.ByteString.Internal (ByteString)
import qualified Data.ByteString.Internal as Bytes
import qualified Data.Char.Utf8 as Utf8
import Data.Maybe (mapMaybe)
import Data.Text.Encoding.Error
import Data.Text.Internal
import Data.Word (Word8)

encodeUtf8 :: Text -> ByteString
encodeUtf8 text = Bytes.pack (Utf8.encode (unpack text))

encodeUtf8Builder :: Text -> Builder
encodeUtf8Builder text = stringUtf8 (unpack text)

-- | Encodes the ASCII characters in the given way.
encodeUtf8BuilderEscaped :: BoundedPrim Word8 -> Text -> Builder
encodeUtf8BuilderEscaped escape text = foldMap encode (Utf8.encode (unpack text))
  where
    encode byte = if byte < 128 then primBounded escape byte else word8 byte

decodeUtf8, decodeASCII, decodeLatin1 :: ByteString -> Text
decodeUtf8 bytes = decodeUtf8With strictDecode bytes
decodeASCII bytes = decodeUtf8 bytes
decodeLatin1 bytes = pack (map Bytes.toChar (Bytes.unpack bytes))

decodeUtf8' :: ByteString -> Either UnicodeException Text
decodeUtf8' bytes = case sequence (Utf8.decode (Bytes.unpack bytes)) of
  Left byte -> Left (DecodeError invalidStream (Just byte))
  Right characters -> Right (pack characters)

decodeUtf8With :: OnDecodeError -> ByteString -> Text
decodeUtf8With onError bytes = length characters `seq` pack characters
  where
    characters = mapMaybe (either (onError invalidStream . Just) Just) decoded
    decoded = Utf8.decode (Bytes.unpack bytes)

invalidStream :: String
invalidStream = "Data.Text.Internal.Encoding.decodeUtf8: Invalid UTF-8 stream"
