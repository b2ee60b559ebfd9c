{-# LANGUAGE NoImplicitPrelude #-}
{-# LANGUAGE PolyKinds #-}

-- | Types as values. The compiler makes every instance of 'Typeable'.
module Prelude.Typeable where

import Prelude
import Prelude.Types (Any)

data Proxy a = Proxy

class Typeable a where
  typeRepOf :: Proxy a -> TypeRep
  toAny :: a -> Any
  fromAny :: Any -> a

-- | The qualified name of a type constructor.
newtype TyCon = TyCon String deriving (Eq, Ord)

type TypeRep = SomeTypeRep

data SomeTypeRep = TypeRep TyCon [TypeRep] deriving (Eq, Ord)

makeTypeRep :: String -> [TypeRep] -> TypeRep
makeTypeRep name arguments = TypeRep (TyCon name) arguments

typeOf :: Typeable a => a -> TypeRep
typeOf a = typeRepOf (proxyOf a)

proxyOf :: a -> Proxy a
proxyOf _ = Proxy

cast :: (Typeable a, Typeable b) => a -> Maybe b
cast a = ifOfType (typeOf a) (fromAny (toAny a))

-- | Looks at the value's type, never at the value.
ifOfType :: Typeable a => TypeRep -> a -> Maybe a
ifOfType representation a = if representation == typeOf a then Just a else Nothing

tyConName :: TyCon -> String
tyConName (TyCon name) = case break (== '.') name of
  (_ : _, _ : rest@(_ : _)) -> tyConName (TyCon rest)
  _ -> name

instance Show TyCon where
  show constructor = tyConName constructor

instance Show SomeTypeRep where
  showsPrec precedence (TypeRep constructor arguments) = case (tyConName constructor, arguments) of
    ("[]", [element]) -> showChar '[' . shows element . showChar ']'
    ("->", [from, to]) ->
      showParen (precedence > 8) (showsPrec 9 from . showString " -> " . showsPrec 8 to)
    (name, []) -> showString name
    (name@('(' : _), first : others) | length name == length arguments + 1 ->
      showParen True (showsPrec 10 first . each ',' others)
    (name, _) -> showParen (precedence > 9) (showString name . each ' ' arguments)
    where
      each separator types rest =
        foldr (\next later -> separator : showsPrec 10 next later) rest types
