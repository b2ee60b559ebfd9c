-- | The type of lazy text.
module Data.Text.Internal.Lazy (Text, fromStrict, toStrict) where

import Control.DeepSeq (NFData (..))
import Data.String (IsString (..))
import qualified Data.Text.Internal as Strict
import Text.Printf (PrintfArg (..))

newtype Text = Text Strict.Text
  deriving (Eq, Ord)

fromStrict :: Strict.Text -> Text
fromStrict text = Text text

toStrict :: Text -> Strict.Text
toStrict (Text text) = text

instance Show Text where
  showsPrec precedence (Text text) = showsPrec precedence text

instance Read Text where
  readsPrec precedence input = [(Text text, rest) | (text, rest) <- readsPrec precedence input]

instance IsString Text where
  fromString characters = Text (Strict.pack characters)

instance Semigroup Text where
  Text first <> Text second = Text (first <> second)

instance Monoid Text where
  mempty = Text mempty

instance NFData Text where
  rnf (Text text) = rnf text

instance PrintfArg Text where
  formatArg (Text text) field = formatArg text field
