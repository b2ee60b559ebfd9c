{-# LANGUAGE NoImplicitPrelude #-}

-- | Rows of mutable cells, from which arrays are built.
module Prelude.Cells where

import Prelude
import Prelude.Primitive
import Prelude.Types

newCells :: Int -> a -> World -> Res (Vector (Cell a))
newCells count initial world = allocate count initial [] world

allocate :: Int -> a -> [Cell a] -> World -> Res (Vector (Cell a))
allocate count initial made world
  | count <= 0 = Res $! primVectorFromList made
  | otherwise = case primNewCell initial world of
      Res cell -> allocate (count - 1) initial (cell : made) world

-- | Stores the elements at successive offsets from the given one.
fillCells :: Vector (Cell a) -> Int -> [a] -> World -> Res ()
fillCells _ _ [] _ = Res ()
fillCells cells offset (a : as) world = case primWriteCell (primVectorIndex cells offset) a world of
  Res _ -> fillCells cells (offset + 1) as world

-- | The present contents of so many cells.
snapshot :: Int -> Vector (Cell a) -> World -> Res (Vector a)
snapshot count cells world = collect cells count [] world

collect :: Vector (Cell a) -> Int -> [a] -> World -> Res (Vector a)
collect cells count later world
  | count <= 0 = Res $! primVectorFromList later
  | otherwise = case primReadCell (primVectorIndex cells (count - 1)) world of
      Res a -> collect cells (count - 1) (a : later) world

-- | A vector of so many elements, with those at the given offsets replaced.
replaced :: Int -> [a] -> [(Int, a)] -> Vector a
replaced count initial changes = build count initial (\cells world -> store cells changes world)
  where
    store _ [] _ = Res ()
    store cells ((offset, a) : rest) world =
      case primWriteCell (primVectorIndex cells offset) a world of Res _ -> store cells rest world

-- | A vector of so many elements, with values combined strictly into those at the given offsets.
accumulated :: (a -> b -> a) -> Int -> [a] -> [(Int, b)] -> Vector a
accumulated combine count initial changes =
  build count initial (\cells world -> store cells changes world)
  where
    store _ [] _ = Res ()
    store cells ((offset, b) : rest) world =
      let cell = primVectorIndex cells offset
       in case primReadCell cell world of
            Res old -> case (primWriteCell cell $! combine old b) world of
              Res _ -> store cells rest world

build :: Int -> [a] -> (Vector (Cell a) -> World -> Res ()) -> Vector a
build count initial change = case newCells count undefinedElement world of
  Res cells -> case fillCells cells 0 initial world of
    Res _ -> case change cells world of
      Res _ -> case snapshot count cells world of Res vector -> vector
  where
    world = primWorld ()

undefinedElement :: a
undefinedElement = error "(Array.!): undefined array element"
