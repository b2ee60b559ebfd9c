-- | Optional values.
module Data.Maybe
  ( Maybe (..), maybe, isJust, isNothing, fromJust, fromMaybe, listToMaybe, maybeToList, catMaybes,
    mapMaybe
  ) where

import Prelude.Basic (outsideDomain)

isJust :: Maybe a -> Bool
isJust (Just _) = True
isJust Nothing = False

isNothing :: Maybe a -> Bool
isNothing (Just _) = False
isNothing Nothing = True

fromJust :: Maybe a -> a
fromJust (Just a) = a
fromJust Nothing = outsideDomain "Maybe.fromJust: Nothing"

fromMaybe :: a -> Maybe a -> a
fromMaybe _ (Just a) = a
fromMaybe fallback Nothing = fallback

listToMaybe :: [a] -> Maybe a
listToMaybe (a : _) = Just a
listToMaybe [] = Nothing

maybeToList :: Maybe a -> [a]
maybeToList (Just a) = [a]
maybeToList Nothing = []

catMaybes :: [Maybe a] -> [a]
catMaybes [] = []
catMaybes (Just a : rest) = a : catMaybes rest
catMaybes (Nothing : rest) = catMaybes rest

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe _ [] = []
mapMaybe f (a : rest) = case f a of
  Just b -> b : mapMaybe f rest
  Nothing -> mapMaybe f rest
