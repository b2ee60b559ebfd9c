{-# LANGUAGE NoImplicitPrelude #-}
module Main (main) where

import Shapes

main = (inside (twice grow (Framed (\shape -> shape))), growAny (Any [Dot]), "text")
