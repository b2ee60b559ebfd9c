-- | Asks GHC for the types of values, and writes them with synonyms expanded in a prefix form:
--
-- > type ::= "constructor" name list | "variable" name list | "forall" list list type
-- > list ::= count type...
module Describe (describe) where

import Data.Maybe (catMaybes, fromMaybe)
import Language.Haskell.TH

-- | Reads names from one file, and writes a line for each that is in scope to the other.
describe :: FilePath -> FilePath -> Q Exp
describe questions answers = do
  names <- runIO (readFile questions)
  found <- mapM answer (lines names)
  runIO (writeFile answers (unlines (catMaybes found)))
  pure (AppE (VarE (mkName "Prelude.return")) (TupE []))

answer :: String -> Q (Maybe String)
answer written = lookupValueName written >>= traverse line
  where
    line name = do
      expanded <- reifyType name >>= expand []
      pure (unwords (written : render [] expanded))

-- | Expands the synonyms in a type that is applied to expanded arguments.
expand :: [Type] -> Type -> Q Type
expand arguments (AppT function argument) = do
  expanded <- expand [] argument
  expand (expanded : arguments) function
expand arguments (AppKindT function _) = expand arguments function
expand arguments (SigT inner _) = expand arguments inner
expand _ (ForallT binders context body) =
  ForallT binders . filter isClass <$> mapM (expand []) context <*> expand [] body
expand arguments (ConT name) = do
  info <- recover (pure Nothing) (Just <$> reify name)
  case info of
    Just (TyConI (TySynD _ binders body)) | length binders <= length arguments ->
      expand (drop (length binders) arguments) (substitute (zip (map nameOf binders) arguments) body)
    _ -> pure (foldl AppT (ConT name) arguments)
expand arguments other = pure (foldl AppT other arguments)

-- | Call stacks are implicit parameters, which do not change what a function can be used for.
isClass :: Type -> Bool
isClass (AppT function _) = isClass function
isClass (ConT name) = nameBase name /= "IP"
isClass ImplicitParamT {} = False
isClass _ = True

substitute :: [(Name, Type)] -> Type -> Type
substitute types original = case original of
  VarT name -> fromMaybe original (lookup name types)
  AppT function argument -> AppT (again function) (again argument)
  SigT inner _ -> again inner
  ForallT binders context body -> ForallT binders (map again context) (again body)
  _ -> original
  where
    again = substitute types

nameOf :: TyVarBndr flag -> Name
nameOf (PlainTV name _) = name
nameOf (KindedTV name _ _) = name

render :: [Type] -> Type -> [String]
render arguments applied = case applied of
  AppT MulArrowT _ -> render arguments ArrowT
  AppT function argument -> render (argument : arguments) function
  ForallT binders context body ->
    "forall" : list (map (VarT . nameOf) binders) ++ list context ++ render [] body
  VarT name -> "variable" : show name : list arguments
  ConT name -> constructor (nameBase name)
  ArrowT -> constructor "->"
  ListT -> constructor "[]"
  TupleT size -> constructor ("(" ++ replicate (size - 1) ',' ++ ")")
  other -> constructor (concat (words (pprint other)))
  where
    constructor name = "constructor" : name : list arguments
    list types = show (length types) : concatMap (render []) types
