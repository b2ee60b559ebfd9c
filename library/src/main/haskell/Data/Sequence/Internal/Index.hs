-- | Addressing the items of a sequence by position, in logarithmic time.
module Data.Sequence.Internal.Index
  ( null, length, lookup, (!?), index, adjust, adjust', update, insertAt, deleteAt
  , take, drop, splitAt, chunksOf, inits, tails
  ) where

import qualified Data.Map.Internal.Index as Tree
import Data.Map.Internal.Tree (join, size)
import Data.Maybe (fromMaybe)
import Data.Sequence.Internal
import Prelude hiding (drop, length, lookup, null, splitAt, take)

null :: Seq a -> Bool
null items = length items == 0

length :: Seq a -> Int
length (Seq tree) = size tree

hasPosition :: Seq a -> Int -> Bool
hasPosition items position = 0 <= position && position < length items

lookup :: Int -> Seq a -> Maybe a
lookup position items@(Seq tree)
  | hasPosition items position = case Tree.elemAt position tree of (_, x) -> Just x
  | otherwise = Nothing

(!?) :: Seq a -> Int -> Maybe a
items !? position = lookup position items

index :: Seq a -> Int -> a
index items position = fromMaybe (error complaint) (lookup position items)
  where
    complaint = "index out of bounds in call to: Data.Sequence.index " ++ show position

-- | Replaces or removes one item; a position outside the sequence changes nothing.
edit :: (a -> Maybe a) -> Int -> Seq a -> Seq a
edit f position items@(Seq tree)
  | hasPosition items position = Seq (Tree.updateAt (\_ x -> f x) position tree)
  | otherwise = items

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust f position items = edit (\x -> Just (f x)) position items
adjust' f position items = edit (\x -> Just $! f x) position items

update, insertAt :: Int -> a -> Seq a -> Seq a
update position x items = edit (\_ -> Just x) position items
insertAt position x (Seq tree) = Seq (join () x (Tree.take position tree) (Tree.drop position tree))

deleteAt, take, drop :: Int -> Seq a -> Seq a
deleteAt position items = edit (\_ -> Nothing) position items
take count (Seq tree) = Seq (Tree.take count tree)
drop count (Seq tree) = Seq (Tree.drop count tree)

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt count items = (take count items, drop count items)

chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf width items
  | null items = mempty
  | width <= 0 = error "chunksOf: a non-empty sequence needs a positive chunk size"
  | otherwise = fromList [take width (drop start items) | start <- [0, width .. length items - 1]]

inits, tails :: Seq a -> Seq (Seq a)
inits items = fromList [take count items | count <- [0 .. length items]]
tails items = fromList [drop count items | count <- [0 .. length items]]
