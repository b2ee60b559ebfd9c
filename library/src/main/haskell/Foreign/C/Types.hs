{-# LANGUAGE DerivingStrategies, GeneralizedNewtypeDeriving #-}

-- | The numeric types of C on a 64-bit machine, for foreign imports.
module Foreign.C.Types where

import Data.Bits
import Data.Int
import Data.Word

newtype CChar = CChar Int8
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CUChar = CUChar Word8
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CShort = CShort Int16
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CUShort = CUShort Word16
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CInt = CInt Int32
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CUInt = CUInt Word32
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CLong = CLong Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CULong = CULong Word64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CLLong = CLLong Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CULLong = CULLong Word64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CSize = CSize Word64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CFloat = CFloat Float
  deriving newtype
    (Eq, Ord, Show, Read, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat)

newtype CDouble = CDouble Double
  deriving newtype
    (Eq, Ord, Show, Read, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat)

newtype CSChar = CSChar Int8
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CBool = CBool Word8
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CPtrdiff = CPtrdiff Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CWchar = CWchar Int32
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CSigAtomic = CSigAtomic Int32
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CIntPtr = CIntPtr Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CUIntPtr = CUIntPtr Word64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CIntMax = CIntMax Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CUIntMax = CUIntMax Word64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Bounded, Integral, Bits, FiniteBits)

newtype CClock = CClock Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real)

newtype CTime = CTime Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real)

newtype CUSeconds = CUSeconds Word32
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real)

newtype CSUSeconds = CSUSeconds Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real)
