{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | The numeric types of C on a 64-bit machine, for foreign imports.
module Foreign.C.Types where

import Data.Bits
import Data.Int
import Data.Word

newtype CChar = CChar Int8
  deriving (Eq, Ord, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

instance Show CChar where
  showsPrec precedence (CChar n) = showsPrec precedence n

instance Read CChar where
  readsPrec precedence text = [(CChar n, rest) | (n, rest) <- readsPrec precedence text]

newtype CUChar = CUChar Word8
  deriving (Eq, Ord, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

instance Show CUChar where
  showsPrec precedence (CUChar n) = showsPrec precedence n

instance Read CUChar where
  readsPrec precedence text = [(CUChar n, rest) | (n, rest) <- readsPrec precedence text]

newtype CShort = CShort Int16
  deriving (Eq, Ord, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

instance Show CShort where
  showsPrec precedence (CShort n) = showsPrec precedence n

instance Read CShort where
  readsPrec precedence text = [(CShort n, rest) | (n, rest) <- readsPrec precedence text]

newtype CUShort = CUShort Word16
  deriving (Eq, Ord, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

instance Show CUShort where
  showsPrec precedence (CUShort n) = showsPrec precedence n

instance Read CUShort where
  readsPrec precedence text = [(CUShort n, rest) | (n, rest) <- readsPrec precedence text]

newtype CInt = CInt Int32
  deriving (Eq, Ord, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

instance Show CInt where
  showsPrec precedence (CInt n) = showsPrec precedence n

instance Read CInt where
  readsPrec precedence text = [(CInt n, rest) | (n, rest) <- readsPrec precedence text]

newtype CUInt = CUInt Word32
  deriving (Eq, Ord, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

instance Show CUInt where
  showsPrec precedence (CUInt n) = showsPrec precedence n

instance Read CUInt where
  readsPrec precedence text = [(CUInt n, rest) | (n, rest) <- readsPrec precedence text]

newtype CLong = CLong Int64
  deriving (Eq, Ord, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

instance Show CLong where
  showsPrec precedence (CLong n) = showsPrec precedence n

instance Read CLong where
  readsPrec precedence text = [(CLong n, rest) | (n, rest) <- readsPrec precedence text]

newtype CULong = CULong Word64
  deriving (Eq, Ord, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

instance Show CULong where
  showsPrec precedence (CULong n) = showsPrec precedence n

instance Read CULong where
  readsPrec precedence text = [(CULong n, rest) | (n, rest) <- readsPrec precedence text]

newtype CLLong = CLLong Int64
  deriving (Eq, Ord, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

instance Show CLLong where
  showsPrec precedence (CLLong n) = showsPrec precedence n

instance Read CLLong where
  readsPrec precedence text = [(CLLong n, rest) | (n, rest) <- readsPrec precedence text]

newtype CULLong = CULLong Word64
  deriving (Eq, Ord, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

instance Show CULLong where
  showsPrec precedence (CULLong n) = showsPrec precedence n

instance Read CULLong where
  readsPrec precedence text = [(CULLong n, rest) | (n, rest) <- readsPrec precedence text]

newtype CSize = CSize Word64
  deriving (Eq, Ord, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

instance Show CSize where
  showsPrec precedence (CSize n) = showsPrec precedence n

instance Read CSize where
  readsPrec precedence text = [(CSize n, rest) | (n, rest) <- readsPrec precedence text]

newtype CFloat = CFloat Float
  deriving (Eq, Ord, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat)

instance Show CFloat where
  showsPrec precedence (CFloat n) = showsPrec precedence n

instance Read CFloat where
  readsPrec precedence text = [(CFloat n, rest) | (n, rest) <- readsPrec precedence text]

newtype CDouble = CDouble Double
  deriving (Eq, Ord, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat)

instance Show CDouble where
  showsPrec precedence (CDouble n) = showsPrec precedence n

instance Read CDouble where
  readsPrec precedence text = [(CDouble n, rest) | (n, rest) <- readsPrec precedence text]
