-- | Conversions between numbers.
module GHC.Float
  ( Floating (..), RealFloat (..), Float, Double, float2Double, double2Float, int2Double, int2Float,
    double2Int, float2Int, castDoubleToWord64, castWord64ToDouble, floatToDigits, showFloat
  ) where

import Data.Word
import Prelude.Digits
import Prelude.Float
import Prelude.Primitive

float2Double :: Float -> Double
float2Double x = primFloatToDouble x

double2Float :: Double -> Float
double2Float x = primDoubleToFloat x

int2Double :: Int -> Double
int2Double n = primIntToDouble n

int2Float :: Int -> Float
int2Float n = fromIntegral n

double2Int :: Double -> Int
double2Int x = truncate x

float2Int :: Float -> Int
float2Int x = truncate x

castDoubleToWord64 :: Double -> Word64
castDoubleToWord64 x = fromIntegral (primDoubleToBits x)

castWord64ToDouble :: Word64 -> Double
castWord64ToDouble bits = primDoubleFromBits (fromIntegral bits)
