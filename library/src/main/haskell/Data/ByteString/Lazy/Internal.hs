-- | A lazy byte string is a list of bytes.
module Data.ByteString.Lazy.Internal
  (ByteString, pack, unpack, fromStrict, toStrict, fromChunks, toChunks) where

import Control.DeepSeq (NFData (..))
import qualified Data.ByteString.Internal as Strict
import Data.String (IsString (..))
import Data.Word (Word8)

newtype ByteString = ByteString [Word8]
  deriving (Eq, Ord)

pack :: [Word8] -> ByteString
pack bytes = ByteString bytes

unpack :: ByteString -> [Word8]
unpack (ByteString bytes) = bytes

fromStrict :: Strict.ByteString -> ByteString
fromStrict bytes = ByteString (Strict.unpack bytes)

toStrict :: ByteString -> Strict.ByteString
toStrict (ByteString bytes) = Strict.pack bytes

fromChunks :: [Strict.ByteString] -> ByteString
fromChunks chunks = ByteString (concatMap Strict.unpack chunks)

toChunks :: ByteString -> [Strict.ByteString]
toChunks (ByteString []) = []
toChunks (ByteString bytes) = case splitAt 32768 bytes of
  (chunk, rest) -> Strict.pack chunk : toChunks (ByteString rest)

instance Show ByteString where
  showsPrec precedence (ByteString bytes) = showsPrec precedence (map Strict.toChar bytes)

instance Read ByteString where
  readsPrec precedence input =
    [(fromStrict bytes, rest) | (bytes, rest) <- readsPrec precedence input]

instance IsString ByteString where
  fromString characters = ByteString (map Strict.toByte characters)

instance Semigroup ByteString where
  ByteString first <> ByteString second = ByteString (first ++ second)

instance Monoid ByteString where
  mempty = ByteString []

instance NFData ByteString where
  rnf (ByteString bytes) = rnf bytes
