-- | Chooses where the lines of a document break. A choice keeps its horizontal form if the line
-- that results, with whatever follows it, is short enough; laziness stops the trial at that line.
module Text.PrettyPrint.Internal.Layout (Token (..), Policy (..), layOut) where

import Text.PrettyPrint.Internal.Shape

-- | A stream that holds 'Impossible' comes from a trial that needed a second line.
data Token = Text Int TextDetails | NewLine Int | Impossible

data Policy
  = -- | The limits on the length of a line, with and without its indentation.
    Within Int Int
  | Horizontal
  | Vertical
  | -- | Inside a trial, where no line may break.
    OnTrial

data Cursor = Cursor {line :: !Int, margin :: !Int, column :: !Int}

type Continuation = Cursor -> [Token]

-- | The tokens start with the 'NewLine' that indents the first line.
layOut :: Policy -> Doc -> [Token]
layOut _ Empty = []
layOut policy (Doc indent shape) =
  NewLine indent : place policy shape (\_ -> []) (Cursor 0 indent indent)

place :: Policy -> Shape -> Continuation -> Continuation
place policy shape next start = case shape of
  Fragment width details -> emit width details next start
  Beside left gap right -> place policy left (alongside policy gap right next) start
  Above upper overlap lower -> place policy upper (below policy origin overlap lower next) start
  Group gap first rest -> place policy first (choose policy start across down) start
    where
      across = foldr (alongside OnTrial gap) next rest
      down = foldr (below policy origin MayOverlap) next rest
  Paragraph gap first rest -> place policy first (flow policy origin gap rest next start) start
  where
    origin = column start

-- | Places the rest of a paragraph, given where the previous document started.
flow :: Policy -> Int -> Gap -> [Doc] -> Continuation -> Cursor -> Continuation
flow policy origin gap (doc@(Doc indent shape) : docs) next previous =
  choose policy previous (alongside OnTrial gap doc (continue previous)) down
  where
    continue start = flow policy origin gap docs next start
    down = moveTo policy MayOverlap (origin + indent) (\at -> place policy shape (continue at) at)
flow _ _ _ _ next _ = next

-- | After a document that took several lines, the next one cannot stand beside it.
choose :: Policy -> Cursor -> Continuation -> Continuation -> Continuation
choose policy start across down here
  | line here == line start && acceptable = trial
  | otherwise = down here
  where
    trial = across here
    acceptable = case policy of
      Within page ribbon -> fits (min page (margin here + ribbon) - column here) trial
      Horizontal -> fits maxBound trial
      Vertical -> False
      OnTrial -> True

fits :: Int -> [Token] -> Bool
fits room _ | room < 0 = False
fits room (Text width _ : rest) = fits (room - width) rest
fits _ (Impossible : _) = False
fits _ _ = True

alongside :: Policy -> Gap -> Doc -> Continuation -> Continuation
alongside _ _ Empty next = next
alongside policy Tight (Doc _ shape) next = place policy shape next
alongside policy Spaced (Doc _ shape) next = emit 1 (Chr ' ') (place policy shape next)

below :: Policy -> Int -> Overlap -> Doc -> Continuation -> Continuation
below _ _ _ Empty next = next
below policy origin overlap (Doc indent shape) next =
  moveTo policy overlap (origin + indent) (place policy shape next)

moveTo :: Policy -> Overlap -> Int -> Continuation -> Continuation
moveTo _ MayOverlap target next here
  | distance > 0 = emit distance (Str (replicate distance ' ')) next here
  where
    distance = target - column here
moveTo OnTrial _ _ _ _ = [Impossible]
moveTo _ _ target next here = NewLine target : next (Cursor (line here + 1) target target)

emit :: Int -> TextDetails -> Continuation -> Continuation
emit width details next here = Text width details : next here {column = column here + width}
