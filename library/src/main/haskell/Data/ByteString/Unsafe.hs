-- | The operations that promise to check nothing. Here they check all the same.
module Data.ByteString.Unsafe where

import Data.ByteString (ByteString)
import qualified Data.ByteString as Bytes
import Data.Word (Word8)

unsafeHead, unsafeLast :: ByteString -> Word8
unsafeHead bytes = Bytes.head bytes
unsafeLast bytes = Bytes.last bytes

unsafeTail, unsafeInit :: ByteString -> ByteString
unsafeTail bytes = Bytes.tail bytes
unsafeInit bytes = Bytes.init bytes

unsafeTake, unsafeDrop :: Int -> ByteString -> ByteString
unsafeTake count bytes = Bytes.take count bytes
unsafeDrop count bytes = Bytes.drop count bytes

unsafeIndex :: ByteString -> Int -> Word8
unsafeIndex bytes position = Bytes.index bytes position
