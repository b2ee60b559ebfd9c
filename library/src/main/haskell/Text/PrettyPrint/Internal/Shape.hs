-- | Documents as trees of the combinators that built them.
module Text.PrettyPrint.Internal.Shape where

-- | A document that is not empty has the indentation of its first line, and a shape.
data Doc = Empty | Doc Int Shape

-- | The documents inside a shape are indented relative to the column where the shape starts.
data Shape
  = Fragment Int TextDetails
  | Beside Shape Gap Doc
  | Above Shape Overlap Doc
  | -- | All on one line, or each on its own.
    Group Gap Shape [Doc]
  | -- | As many on each line as fit.
    Paragraph Gap Shape [Doc]

data Gap = Spaced | Tight

-- | Whether a document may start on the last line of the one above, if that ends to its left.
data Overlap = MayOverlap | NeverOverlap

data TextDetails = Chr Char | Str String | PStr String
  deriving (Eq, Show)

isEmpty :: Doc -> Bool
isEmpty Empty = True
isEmpty _ = False

nest :: Int -> Doc -> Doc
nest _ Empty = Empty
nest columns (Doc indent shape) = Doc (indent + columns) shape

beside :: Gap -> Doc -> Doc -> Doc
beside _ Empty right = right
beside gap (Doc indent shape) right = Doc indent (Beside shape gap right)

above :: Overlap -> Doc -> Doc -> Doc
above _ Empty lower = lower
above overlap (Doc indent shape) lower =
  Doc indent (Above shape overlap (nest (negate indent) lower))

-- | Builds a group or a paragraph from the documents that are not empty.
gather :: (Shape -> [Doc] -> Shape) -> [Doc] -> Doc
gather _ [] = Empty
gather build (Empty : docs) = gather build docs
gather build (Doc indent shape : docs) =
  Doc indent (build shape [nest (negate indent) doc | doc <- docs, not (isEmpty doc)])
