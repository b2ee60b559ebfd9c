-- | Strategies for splitting: what a delimiter is, and what becomes of it and of blank fields.
module Data.List.Split.Splitter
  ( Splitter, split, defaultSplitter, oneOf, onSublist, whenElt, dropDelims, keepDelimsL
  , keepDelimsR, condense, dropInitBlank, dropFinalBlank, dropInnerBlanks, dropBlanks
  ) where

data Splitter a = Splitter
  { delimiter :: [a -> Bool]
  , placement :: Placement
  , runs :: Runs
  , dropsFirstBlank :: Bool
  , dropsLastBlank :: Bool
  }

data Placement = Apart | Dropped | WithNextField | WithPreviousField

-- | What stands between two adjacent delimiters.
data Runs = BlankField | NoField | Fused

data Piece a = Field [a] | Delimiter [a]

defaultSplitter :: Splitter a
defaultSplitter = whenElt (\_ -> False)

whenElt :: (a -> Bool) -> Splitter a
whenElt matches = Splitter [matches] Apart BlankField False False

oneOf, onSublist :: Eq a => [a] -> Splitter a
oneOf choices = whenElt (`elem` choices)
onSublist wanted = Splitter (map (==) wanted) Apart BlankField False False

dropDelims, keepDelimsL, keepDelimsR :: Splitter a -> Splitter a
dropDelims splitter = splitter {placement = Dropped}
keepDelimsL splitter = splitter {placement = WithNextField}
keepDelimsR splitter = splitter {placement = WithPreviousField}

condense, dropInnerBlanks, dropInitBlank, dropFinalBlank, dropBlanks :: Splitter a -> Splitter a
condense splitter = splitter {runs = Fused}
dropInnerBlanks splitter = splitter {runs = NoField}
dropInitBlank splitter = splitter {dropsFirstBlank = True}
dropFinalBlank splitter = splitter {dropsLastBlank = True}
dropBlanks splitter = dropInitBlank (dropFinalBlank (condense splitter))

split :: Splitter a -> [a] -> [[a]]
split splitter items = map contents (trimFirst (trimLast (place (placement splitter) pieces)))
  where
    pieces = settle (runs splitter) (scan (delimiter splitter) items)
    contents (Field field) = field
    contents (Delimiter found) = found
    trimFirst (Field [] : rest) | dropsFirstBlank splitter = rest
    trimFirst kept = kept
    trimLast [Field []] | dropsLastBlank splitter = []
    trimLast (piece : rest) = piece : trimLast rest
    trimLast [] = []

-- | Fields and delimiters in turn, with a field at each end.
scan :: [a -> Bool] -> [a] -> [Piece a]
scan [] items = Field [] : concat [[Delimiter [], Field [x]] | x <- items]
scan tests items = Field field : later
  where
    (field, later) = nextField items
    nextField [] = ([], [])
    nextField input@(x : rest)
      | startsDelimiter tests input = case splitAt (length tests) input of
          (found, after) -> ([], Delimiter found : scan tests after)
      | otherwise = let (others, pieces) = nextField rest in (x : others, pieces)

startsDelimiter :: [a -> Bool] -> [a] -> Bool
startsDelimiter (test : tests) (x : rest) = test x && startsDelimiter tests rest
startsDelimiter tests _ = null tests

settle :: Runs -> [Piece a] -> [Piece a]
settle Fused (Delimiter first : Field [] : Delimiter second : rest) =
  settle Fused (Delimiter (first ++ second) : rest)
settle NoField (first@(Delimiter _) : Field [] : rest@(_ : _)) = first : settle NoField rest
settle policy (piece : rest) = piece : settle policy rest
settle _ [] = []

place :: Placement -> [Piece a] -> [Piece a]
place Dropped (Delimiter _ : rest) = place Dropped rest
place WithNextField (Delimiter found : Field field : rest) =
  Field (found ++ field) : place WithNextField rest
place WithPreviousField (Field field : Delimiter found : rest) =
  Field (field ++ found) : place WithPreviousField rest
place policy (piece : rest) = piece : place policy rest
place _ [] = []
