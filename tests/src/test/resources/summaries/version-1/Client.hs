{-# LANGUAGE NoImplicitPrelude #-}
module Client (result) where

import Shapes

result = (inside (twice grow (Framed (\shape -> shape))), growAny (Any [Dot]), "text")
