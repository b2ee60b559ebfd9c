-- | Generic traversals.
module Data.Data
  ( module Data.Typeable, Data (..), DataType, Constr, ConIndex, Fixity (..), DataRep (..),
    ConstrRep (..), mkDataType, mkNoRepType, mkConstr, dataTypeName, dataTypeRep, dataTypeConstrs,
    isAlgType, indexConstr, maxConstrIndex, readConstr, constrType, constrRep, constrIndex,
    constrFields, constrFixity, showConstr, fromConstr, fromConstrB, fromConstrM, gmapT, gmapQ,
    gmapQl, gmapQr, gmapQi, gmapM, mkIntType, mkFloatType, mkCharType, tyconUQname, tyconModule
  ) where

import Data.Typeable
import Prelude.Data
