{-# LANGUAGE DeriveDataTypeable, RankNTypes, StandaloneDeriving #-}

-- | Values as a constructor applied to fields. The instances for other packages' types are here, so
-- that those packages do not depend on this module.
module Prelude.Data where

import qualified Data.ByteString as Bytes
import Data.Complex (Complex (..))
import Data.Foldable (find, toList)
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.Int (Int16, Int32, Int64, Int8)
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.Map as Map
import Data.Ratio (Ratio, denominator, numerator, (%))
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import qualified Data.Text as Text
import Data.Tree (Tree (..))
import Data.Typeable (Typeable)
import Data.Version (Version (..))
import Data.Void (Void)
import Data.Word (Word16, Word32, Word64, Word8)
import Numeric.Natural (Natural)

class Typeable a => Data a where
  gfoldl :: (forall d b. Data d => c (d -> b) -> d -> c b) -> (forall g. g -> c g) -> a -> c a
  gfoldl _ start whole = start whole

  gunfold :: (forall b r. Data b => c (b -> r) -> c r) -> (forall r. r -> c r) -> Constr -> c a

  toConstr :: a -> Constr

  dataTypeOf :: a -> DataType

-- The maps are not methods: every instance would have its own copy of each to analyse.

gmapT :: Data a => (forall b. Data b => b -> b) -> a -> a
gmapT f whole = runIdentity (gmapM (\field -> Identity (f field)) whole)

gmapQ :: Data a => (forall d. Data d => d -> u) -> a -> [u]
gmapQ f whole = reverse (gmapQl (flip (:)) [] f whole)

gmapQl :: Data a => (r -> r' -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
gmapQl combine start f whole = getConst $
  gfoldl (\(Const before) field -> Const (combine before (f field))) (\_ -> Const start) whole

gmapQr :: Data a => (r' -> r -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
gmapQr combine end f whole = foldr combine end (gmapQ f whole)

gmapQi :: Data a => Int -> (forall d. Data d => d -> u) -> a -> u
gmapQi position f whole = gmapQ f whole !! position

gmapM :: (Data a, Monad m) => (forall d. Data d => d -> m d) -> a -> m a
gmapM f whole = gfoldl (\before field -> before <*> f field) return whole

data DataType = DataType {dataTypeName :: String, dataTypeRep :: DataRep} deriving Show

data DataRep = AlgRep [Constr] | IntRep | FloatRep | CharRep | NoRep deriving (Eq, Show)

data Constr = Constr
  { constrRep :: ConstrRep
  , showConstr :: String
  , constrFields :: [String]
  , constrFixity :: Fixity
  , constrType :: DataType
  }

data ConstrRep = AlgConstr ConIndex | IntConstr Integer | FloatConstr Rational | CharConstr Char
  deriving (Eq, Show)

type ConIndex = Int

data Fixity = Prefix | Infix deriving (Eq, Show)

instance Eq Constr where
  first == second = constrRep first == constrRep second

instance Show Constr where
  show constructor = showConstr constructor

mkDataType :: String -> [Constr] -> DataType
mkDataType name constructors = DataType name (AlgRep constructors)

mkNoRepType :: String -> DataType
mkNoRepType name = DataType name NoRep

mkIntType, mkFloatType, mkCharType :: String -> DataType
mkIntType name = DataType name IntRep
mkFloatType name = DataType name FloatRep
mkCharType name = DataType name CharRep

tyconUQname, tyconModule :: String -> String
tyconUQname name = reverse (takeWhile (/= '.') (reverse name))
tyconModule name = reverse (drop 1 (dropWhile (/= '.') (reverse name)))

mkConstr :: DataType -> String -> [String] -> Fixity -> Constr
mkConstr owner name fields fixity = Constr (AlgConstr (length earlier + 1)) name fields fixity owner
  where
    earlier = takeWhile (\other -> showConstr other /= name) (dataTypeConstrs owner)

dataTypeConstrs :: DataType -> [Constr]
dataTypeConstrs (DataType _ (AlgRep constructors)) = constructors
dataTypeConstrs (DataType name _) = error (name ++ " is not an algebraic data type")

isAlgType :: DataType -> Bool
isAlgType (DataType _ (AlgRep _)) = True
isAlgType _ = False

indexConstr :: DataType -> ConIndex -> Constr
indexConstr owner position = constructorByTag owner (position - 1)

maxConstrIndex :: DataType -> ConIndex
maxConstrIndex owner = length (dataTypeConstrs owner)

readConstr :: DataType -> String -> Maybe Constr
readConstr owner name = find (\each -> showConstr each == name) (dataTypeConstrs owner)

constrIndex :: Constr -> ConIndex
constrIndex constructor = case constrRep constructor of
  AlgConstr position -> position
  _ -> error (show constructor ++ " is not a constructor of an algebraic data type")

fromConstr :: Data a => Constr -> a
fromConstr constructor = fromConstrB (error "Data.Data.fromConstr") constructor

fromConstrB :: Data a => (forall d. Data d => d) -> Constr -> a
fromConstrB field constructor = runIdentity (fromConstrM (Identity field) constructor)

fromConstrM :: (Monad m, Data a) => (forall d. Data d => m d) -> Constr -> m a
fromConstrM field constructor = gunfold (\before -> before <*> field) return constructor

-- * Parts for instances

-- | From each constructor's name, its fields' names, and whether it is infix.
derivedDataType :: String -> [(String, [String], Bool)] -> DataType
derivedDataType name descriptions = owner
  where
    owner = mkDataType name (zipWith describe [1 ..] descriptions)
    describe position (spelling, fields, isInfix) =
      Constr (AlgConstr position) (prefix spelling) fields (if isInfix then Infix else Prefix) owner
    prefix spelling = if spelling == ":" then "(:)" else spelling

constructorByTag :: DataType -> Int -> Constr
constructorByTag owner tag = dataTypeConstrs owner !! tag

tagOfConstructor :: Constr -> Int
tagOfConstructor constructor = constrIndex constructor - 1

integralConstructor :: (Data a, Integral a, Show a) => a -> Constr
integralConstructor n = Constr (IntConstr (toInteger n)) (show n) [] Prefix (dataTypeOf n)

fractionalConstructor :: (Data a, Real a, Show a) => a -> Constr
fractionalConstructor n = Constr (FloatConstr (toRational n)) (show n) [] Prefix (dataTypeOf n)

integerOf :: Constr -> Integer
integerOf constructor = case constrRep constructor of
  IntConstr n -> n
  _ -> error (show constructor ++ " is not an integer")

rationalOf :: Constr -> Rational
rationalOf constructor = case constrRep constructor of
  FloatConstr n -> n
  _ -> error (show constructor ++ " is not a fraction")

-- * Instances

deriving instance Data ()
deriving instance Data Bool
deriving instance Data Ordering
deriving instance Data Void
deriving instance Data a => Data [a]
deriving instance Data a => Data (Maybe a)
deriving instance Data a => Data (NonEmpty a)
deriving instance Data a => Data (Identity a)
deriving instance Data a => Data (Tree a)
deriving instance (Data a, Data b) => Data (Either a b)
deriving instance (Data a, Data b) => Data (a, b)
deriving instance (Data a, Data b, Data c) => Data (a, b, c)
deriving instance (Data a, Data b, Data c, Data d) => Data (a, b, c, d)
deriving instance (Data a, Data b, Data c, Data d, Data e) => Data (a, b, c, d, e)
deriving instance (Data a, Data b, Data c, Data d, Data e, Data f) => Data (a, b, c, d, e, f)
deriving instance
  (Data a, Data b, Data c, Data d, Data e, Data f, Data g) => Data (a, b, c, d, e, f, g)
deriving instance Data a => Data (Complex a)
deriving instance Data Version

instance (Data a, Integral a) => Data (Ratio a) where
  gfoldl step start ratio = step (step (start (%)) (numerator ratio)) (denominator ratio)
  gunfold step start _ = step (step (start (%)))
  toConstr ratio = constructorByTag (dataTypeOf ratio) 0
  dataTypeOf _ = derivedDataType "Ratio" [(":%", [], True)]

instance Data Char where
  gunfold _ start constructor = case constrRep constructor of
    CharConstr character -> start character
    _ -> error (show constructor ++ " is not a character")
  toConstr character =
    Constr (CharConstr character) (show character) [] Prefix (dataTypeOf character)
  dataTypeOf _ = DataType "Char" CharRep

instance Data Int where
  gunfold _ start constructor = start (fromInteger (integerOf constructor))
  toConstr n = integralConstructor n
  dataTypeOf _ = DataType "Int" IntRep

instance Data Integer where
  gunfold _ start constructor = start (fromInteger (integerOf constructor))
  toConstr n = integralConstructor n
  dataTypeOf _ = DataType "Integer" IntRep

instance Data Word where
  gunfold _ start constructor = start (fromInteger (integerOf constructor))
  toConstr n = integralConstructor n
  dataTypeOf _ = DataType "Word" IntRep

instance Data Int8 where
  gunfold _ start constructor = start (fromInteger (integerOf constructor))
  toConstr n = integralConstructor n
  dataTypeOf _ = DataType "Int8" IntRep

instance Data Int16 where
  gunfold _ start constructor = start (fromInteger (integerOf constructor))
  toConstr n = integralConstructor n
  dataTypeOf _ = DataType "Int16" IntRep

instance Data Int32 where
  gunfold _ start constructor = start (fromInteger (integerOf constructor))
  toConstr n = integralConstructor n
  dataTypeOf _ = DataType "Int32" IntRep

instance Data Int64 where
  gunfold _ start constructor = start (fromInteger (integerOf constructor))
  toConstr n = integralConstructor n
  dataTypeOf _ = DataType "Int64" IntRep

instance Data Word8 where
  gunfold _ start constructor = start (fromInteger (integerOf constructor))
  toConstr n = integralConstructor n
  dataTypeOf _ = DataType "Word8" IntRep

instance Data Word16 where
  gunfold _ start constructor = start (fromInteger (integerOf constructor))
  toConstr n = integralConstructor n
  dataTypeOf _ = DataType "Word16" IntRep

instance Data Word32 where
  gunfold _ start constructor = start (fromInteger (integerOf constructor))
  toConstr n = integralConstructor n
  dataTypeOf _ = DataType "Word32" IntRep

instance Data Word64 where
  gunfold _ start constructor = start (fromInteger (integerOf constructor))
  toConstr n = integralConstructor n
  dataTypeOf _ = DataType "Word64" IntRep

instance Data Natural where
  gunfold _ start constructor = start (fromInteger (integerOf constructor))
  toConstr n = integralConstructor n
  dataTypeOf _ = DataType "Natural" IntRep

instance Data Float where
  gunfold _ start constructor = start (fromRational (rationalOf constructor))
  toConstr n = fractionalConstructor n
  dataTypeOf _ = DataType "Float" FloatRep

instance Data Double where
  gunfold _ start constructor = start (fromRational (rationalOf constructor))
  toConstr n = fractionalConstructor n
  dataTypeOf _ = DataType "Double" FloatRep

-- * Abstract types, seen as lists

instance (Data k, Data a, Ord k) => Data (Map.Map k a) where
  gfoldl step start whole = step (start Map.fromList) (Map.toList whole)
  gunfold step start _ = step (start Map.fromList)
  toConstr whole = constructorByTag (dataTypeOf whole) 0
  dataTypeOf _ = derivedDataType "Map" [("fromList", [], False)]

instance (Data a, Ord a) => Data (Set.Set a) where
  gfoldl step start whole = step (start Set.fromList) (Set.toList whole)
  gunfold step start _ = step (start Set.fromList)
  toConstr whole = constructorByTag (dataTypeOf whole) 0
  dataTypeOf _ = derivedDataType "Set" [("fromList", [], False)]

instance Data a => Data (IntMap.IntMap a) where
  gfoldl step start whole = step (start IntMap.fromList) (IntMap.toList whole)
  gunfold step start _ = step (start IntMap.fromList)
  toConstr whole = constructorByTag (dataTypeOf whole) 0
  dataTypeOf _ = derivedDataType "IntMap" [("fromList", [], False)]

instance Data IntSet.IntSet where
  gfoldl step start whole = step (start IntSet.fromList) (IntSet.toList whole)
  gunfold step start _ = step (start IntSet.fromList)
  toConstr whole = constructorByTag (dataTypeOf whole) 0
  dataTypeOf _ = derivedDataType "IntSet" [("fromList", [], False)]

instance Data a => Data (Seq.Seq a) where
  gfoldl step start whole = step (start Seq.fromList) (toList whole)
  gunfold step start _ = step (start Seq.fromList)
  toConstr whole = constructorByTag (dataTypeOf whole) 0
  dataTypeOf _ = derivedDataType "Seq" [("fromList", [], False)]

instance Data Text.Text where
  gfoldl step start whole = step (start Text.pack) (Text.unpack whole)
  gunfold step start _ = step (start Text.pack)
  toConstr whole = constructorByTag (dataTypeOf whole) 0
  dataTypeOf _ = derivedDataType "Text" [("pack", [], False)]

instance Data Bytes.ByteString where
  gfoldl step start whole = step (start Bytes.pack) (Bytes.unpack whole)
  gunfold step start _ = step (start Bytes.pack)
  toConstr whole = constructorByTag (dataTypeOf whole) 0
  dataTypeOf _ = derivedDataType "ByteString" [("pack", [], False)]
