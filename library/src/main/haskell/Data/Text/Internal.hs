-- | The type of strict text.
module Data.Text.Internal (Text, pack, unpack) where

import Control.DeepSeq (NFData (..))
import Data.String (IsString (..))
import Text.Printf (PrintfArg (..), formatString)

newtype Text = Text String
  deriving (Eq, Ord)

pack :: String -> Text
pack characters = Text characters

unpack :: Text -> String
unpack (Text characters) = characters

instance Show Text where
  showsPrec precedence (Text characters) = showsPrec precedence characters

instance Read Text where
  readsPrec precedence input = [(Text quoted, rest) | (quoted, rest) <- readsPrec precedence input]

instance IsString Text where
  fromString characters = Text characters

instance Semigroup Text where
  Text first <> Text second = Text (first ++ second)

instance Monoid Text where
  mempty = Text []

instance NFData Text where
  rnf (Text characters) = rnf characters

instance PrintfArg Text where
  formatArg (Text characters) field = formatString characters field
