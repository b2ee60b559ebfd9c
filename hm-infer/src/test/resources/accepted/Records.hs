{-# LANGUAGE NamedFieldPuns, RecordWildCards #-}
module Records where

data Shape a = Circle {label :: a, radius :: !Int} | Square {label :: a, side :: Int} | Point

selector = label -- :: Shape a -> a
built = Circle {radius = 1, label = 'a'} -- :: Shape Char
partly = Square {} -- :: Shape a
relabelled s = s {label = True} -- :: Shape a -> Shape Bool
resized s = s {radius = 2} -- :: Shape a -> Shape a
matched Circle {radius = r} = r -- :: Shape a -> Int
matched Point {} = 0
punned Square {side} = side -- :: Shape a -> Int
wild Square {..} = Circle {radius = side, ..} -- :: Shape a -> Shape a
wildLet s = let Square {..} = s in (label, side) -- :: Shape a -> (a, Int)
