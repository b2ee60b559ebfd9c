{-# LANGUAGE ViewPatterns #-}
module ViewOfItself where

local = let (view -> a, view) = ('a', not) in a -- error: unsupported-extension
