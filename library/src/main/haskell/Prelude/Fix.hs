{-# LANGUAGE NoImplicitPrelude #-}

-- | Effects that can mention their own result.
module Prelude.Fix where

import Prelude.Basic
import Prelude.Num
import Prelude.Primitive
import Prelude.Types

fixEffect :: (a -> World -> Res a) -> World -> Res a
fixEffect f world = case primNewCell (faultOfKind 5 "<<loop>>") world of
  Res cell -> case f (case primReadCell cell world of Res a -> a) world of
    Res result -> case primWriteCell cell result world of Res _ -> Res result
