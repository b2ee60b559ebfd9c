-- | Converting between lazy text and lazy bytes.
module Data.Text.Lazy.Encoding where

import Data.ByteString.Builder (Builder, toLazyByteString)
import Data.ByteString.Builder.Prim (BoundedPrim)
import Data.ByteString.Lazy.Internal (ByteString)
import qualified Data.ByteString.Lazy.Internal as Bytes
import qualified Data.Text.Encoding as Strict
import Data.Text.Encoding.Error (OnDecodeError, UnicodeException)
import Data.Text.Internal.Lazy
import Data.Word (Word8)

encodeUtf8 :: Text -> ByteString
encodeUtf8 text = toLazyByteString (encodeUtf8Builder text)

encodeUtf8Builder :: Text -> Builder
encodeUtf8Builder text = Strict.encodeUtf8Builder (toStrict text)

decodeUtf8, decodeLatin1 :: ByteString -> Text
decodeUtf8 bytes = fromStrict (Strict.decodeUtf8 (Bytes.toStrict bytes))
decodeLatin1 bytes = fromStrict (Strict.decodeLatin1 (Bytes.toStrict bytes))

decodeUtf8' :: ByteString -> Either UnicodeException Text
decodeUtf8' bytes = fmap fromStrict (Strict.decodeUtf8' (Bytes.toStrict bytes))

decodeUtf8With :: OnDecodeError -> ByteString -> Text
decodeUtf8With onError bytes = fromStrict (Strict.decodeUtf8With onError (Bytes.toStrict bytes))

encodeUtf8BuilderEscaped :: BoundedPrim Word8 -> Text -> Builder
encodeUtf8BuilderEscaped escape text = Strict.encodeUtf8BuilderEscaped escape (toStrict text)
