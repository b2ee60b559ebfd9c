-- | Turning a document into text.
module Text.PrettyPrint.Internal.Render
  (Mode (..), Style (..), style, render, renderStyle, fullRender) where

import Text.PrettyPrint.Internal.Layout
import Text.PrettyPrint.Internal.Shape

data Mode = PageMode | ZigZagMode | LeftMode | OneLineMode
  deriving (Eq, Show)

data Style = Style {mode :: Mode, lineLength :: Int, ribbonsPerLine :: Float}
  deriving (Eq, Show)

style :: Style
style = Style PageMode 100 1.5

render :: Doc -> String
render doc = renderStyle style doc

renderStyle :: Style -> Doc -> String
renderStyle (Style chosen page ribbons) doc = fullRender chosen page ribbons spell "" doc

spell :: TextDetails -> String -> String
spell (Chr c) rest = c : rest
spell (Str characters) rest = characters ++ rest
spell (PStr characters) rest = characters ++ rest

fullRender :: Mode -> Int -> Float -> (TextDetails -> a -> a) -> a -> Doc -> a
fullRender chosen page ribbons output end doc = foldr output end (drop 1 pieces)
  where
    ribbon = round (fromIntegral page / ribbons)
    pieces = case chosen of
      PageMode -> concatMap indented (layOut (Within page ribbon) doc)
      ZigZagMode -> zigZag (page - ribbon) 0 (layOut (Within maxBound ribbon) doc)
      LeftMode -> map (unindented '\n') (layOut Horizontal doc)
      OneLineMode -> map (unindented ' ') (layOut Vertical doc)

indented :: Token -> [TextDetails]
indented (NewLine indent) = [Chr '\n', Str (replicate indent ' ')]
indented token = [unindented '\n' token]

unindented :: Char -> Token -> TextDetails
unindented _ (Text _ details) = details
unindented lineBreak _ = Chr lineBreak

-- | Slides the text sideways, behind a row of slashes, when its indentation leaves the slack.
zigZag :: Int -> Int -> [Token] -> [TextDetails]
zigZag _ _ [] = []
zigZag slack offset (NewLine indent : rest)
  | indent + offset >= slack = slide '/' (offset - stride)
  | indent + offset < 0 = slide '\\' (offset + stride)
  | otherwise = resume offset
  where
    stride = slack `quot` 2
    slide mark moved = Chr '\n' : Chr '\n' : Str (replicate stride mark) : resume moved
    resume moved = indented (NewLine (indent + moved)) ++ zigZag slack moved rest
zigZag slack offset (token : rest) = indented token ++ zigZag slack offset rest
