-- | Assembling text from many pieces in linear time.
module Data.Text.Lazy.Builder
  (Builder, toLazyText, toLazyTextWith, singleton, fromText, fromLazyText, fromString, flush) where

import Data.List.Rope
import qualified Data.String as String
import qualified Data.Text as Strict
import qualified Data.Text.Lazy as Lazy

newtype Builder = Builder (Rope Char)

instance Eq Builder where
  first == second = toLazyText first == toLazyText second

instance Ord Builder where
  compare first second = compare (toLazyText first) (toLazyText second)

instance Show Builder where
  show builder = show (toLazyText builder)

instance String.IsString Builder where
  fromString characters = fromString characters

instance Semigroup Builder where
  Builder first <> Builder second = Builder (Joined first second)

instance Monoid Builder where
  mempty = fromString []

toLazyText :: Builder -> Lazy.Text
toLazyText (Builder rope) = Lazy.pack (toList rope)

toLazyTextWith :: Int -> Builder -> Lazy.Text
toLazyTextWith _bufferSize builder = toLazyText builder

fromString :: String -> Builder
fromString characters = Builder (Piece characters)

singleton :: Char -> Builder
singleton c = fromString [c]

fromText :: Strict.Text -> Builder
fromText text = fromString (Strict.unpack text)

fromLazyText :: Lazy.Text -> Builder
fromLazyText text = fromString (Lazy.unpack text)

flush :: Builder
flush = mempty
