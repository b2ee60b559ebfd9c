-- | Values that carry their type.
module Data.Dynamic
  ( Dynamic, toDyn, fromDyn, fromDynamic, dynApply, dynApp, dynTypeRep, Typeable
  ) where

import Data.Maybe (fromMaybe)
import Prelude.Exception
import Prelude.Primitive
import Prelude.Typeable
import Prelude.Types

data Dynamic = Dynamic TypeRep Any

instance Show Dynamic where
  show (Dynamic representation _) = "<<" ++ shows representation ">>"

instance Exception Dynamic

toDyn :: Typeable a => a -> Dynamic
toDyn a = Dynamic (typeOf a) (toAny a)

fromDynamic :: Typeable a => Dynamic -> Maybe a
fromDynamic (Dynamic representation value) = ifOfType representation (fromAny value)

fromDyn :: Typeable a => Dynamic -> a -> a
fromDyn dynamic fallback = fromMaybe fallback (fromDynamic dynamic)

dynTypeRep :: Dynamic -> TypeRep
dynTypeRep (Dynamic representation _) = representation

dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApply (Dynamic (TypeRep (TyCon "->") [from, to]) function) (Dynamic given argument)
  | from == given = Just (Dynamic to (primCoerce function argument))
dynApply _ _ = Nothing

dynApp :: Dynamic -> Dynamic -> Dynamic
dynApp function argument = fromMaybe (error complaint) (dynApply function argument)
  where
    complaint = "Type error in dynamic application.\nCan't apply function "
      ++ show function ++ " to argument " ++ show argument
