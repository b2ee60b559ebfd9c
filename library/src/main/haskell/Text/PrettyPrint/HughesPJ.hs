-- | Pretty-printing combinators in the style of Hughes and Peyton Jones.
module Text.PrettyPrint.HughesPJ (module Text.PrettyPrint.HughesPJ, module Exports) where

import Control.DeepSeq (NFData (..))
import Data.String (IsString (..))
import Prelude hiding ((<>))
import qualified Prelude
import Text.PrettyPrint.Internal.Render as Exports
import Text.PrettyPrint.Internal.Shape
import Text.PrettyPrint.Internal.Shape as Exports (Doc, TextDetails (..), isEmpty, nest)

infixl 6 <>, <+>
infixl 5 $$, $+$

instance Eq Doc where
  first == second = render first == render second

instance Show Doc where
  showsPrec _ doc rest = render doc ++ rest

instance IsString Doc where
  fromString characters = text characters

instance Semigroup Doc where
  (<>) left right = beside Tight left right

instance Monoid Doc where
  mempty = Empty

instance NFData Doc where
  rnf doc = rnf (render doc)

empty :: Doc
empty = Empty

char :: Char -> Doc
char c = Doc 0 (Fragment 1 (Chr c))

text, ptext, zeroWidthText :: String -> Doc
text characters = sizedText (length characters) characters
ptext characters = Doc 0 (Fragment (length characters) (PStr characters))
zeroWidthText characters = sizedText 0 characters

sizedText :: Int -> String -> Doc
sizedText width characters = Doc 0 (Fragment width (Str characters))

int :: Int -> Doc
int number = text (show number)

integer :: Integer -> Doc
integer number = text (show number)

float :: Float -> Doc
float number = text (show number)

double :: Double -> Doc
double number = text (show number)

rational :: Rational -> Doc
rational number = text (show number)

semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace :: Doc
semi = char ';'
comma = char ','
colon = char ':'
space = char ' '
equals = char '='
lparen = char '('
rparen = char ')'
lbrack = char '['
rbrack = char ']'
lbrace = char '{'
rbrace = char '}'

parens, brackets, braces, quotes, doubleQuotes :: Doc -> Doc
parens doc = lparen <> doc <> rparen
brackets doc = lbrack <> doc <> rbrack
braces doc = lbrace <> doc <> rbrace
quotes doc = char '\'' <> doc <> char '\''
doubleQuotes doc = char '"' <> doc <> char '"'

maybeParens, maybeBrackets, maybeBraces, maybeQuotes, maybeDoubleQuotes :: Bool -> Doc -> Doc
maybeParens wanted doc = if wanted then parens doc else doc
maybeBrackets wanted doc = if wanted then brackets doc else doc
maybeBraces wanted doc = if wanted then braces doc else doc
maybeQuotes wanted doc = if wanted then quotes doc else doc
maybeDoubleQuotes wanted doc = if wanted then doubleQuotes doc else doc

(<>), (<+>), ($$), ($+$) :: Doc -> Doc -> Doc
left <> right = beside Tight left right
left <+> right = beside Spaced left right
upper $$ lower = above MayOverlap upper lower
upper $+$ lower = above NeverOverlap upper lower

hcat, hsep, vcat, cat, sep, fcat, fsep :: [Doc] -> Doc
hcat docs = foldr (<>) Empty docs
hsep docs = foldr (<+>) Empty docs
vcat docs = foldr ($$) Empty docs
cat docs = gather (Group Tight) docs
sep docs = gather (Group Spaced) docs
fcat docs = gather (Paragraph Tight) docs
fsep docs = gather (Paragraph Spaced) docs

hang :: Doc -> Int -> Doc -> Doc
hang heading indent body = sep [heading, nest indent body]

punctuate :: Doc -> [Doc] -> [Doc]
punctuate mark (doc : docs@(_ : _)) = (doc <> mark) : punctuate mark docs
punctuate _ docs = docs
