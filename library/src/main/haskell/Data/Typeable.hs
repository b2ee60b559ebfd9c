{-# LANGUAGE PolyKinds #-}

-- | Types as values, and casts that check them.
module Data.Typeable
  ( Typeable, typeOf, typeRep, cast, gcast, Proxy (..), TypeRep, TyCon,
    typeRepTyCon, typeRepArgs, splitTyConApp, tyConName, showsTypeRep
  ) where

import Data.Proxy
import Prelude.Primitive (primCoerce)
import Prelude.Typeable

typeRep :: Typeable a => proxy a -> TypeRep
typeRep witness = typeRepOf (argumentOf witness)

argumentOf :: f a -> Proxy a
argumentOf _ = Proxy

gcast :: (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast value = ifSameArgument value (primCoerce value)

ifSameArgument :: (Typeable a, Typeable b) => c a -> c b -> Maybe (c b)
ifSameArgument original converted =
  if typeRep original == typeRep converted then Just converted else Nothing

typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon (TypeRep constructor _) = constructor

typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs (TypeRep _ arguments) = arguments

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp (TypeRep constructor arguments) = (constructor, arguments)

showsTypeRep :: TypeRep -> ShowS
showsTypeRep representation = shows representation
