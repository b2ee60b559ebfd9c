{-# LANGUAGE MagicHash #-}

-- | GHC's operations on unboxed numbers. Each unboxed type is a newtype of the ordinary one, whose
-- constructor the compiler uses for literals such as @1#@ and for @I#@ and its like.
module GHC.Prim
  ( Int#, Word#, Float#, Double#, Char#, seq, (+#), (-#), (*#), quotInt#, remInt#, andI#, orI#,
    xorI#, uncheckedIShiftL#, uncheckedIShiftRA#, uncheckedIShiftRL#, (==#), (/=#), (<#), (<=#),
    (>#), (>=#), negateInt#, notI#, plusWord#, minusWord#, timesWord#, quotWord#, remWord#, and#,
    or#, xor#, not#, popCnt#, uncheckedShiftL#, uncheckedShiftRL#, eqWord#, neWord#, ltWord#,
    leWord#, gtWord#, geWord#, eqChar#, neChar#, ltChar#, leChar#, gtChar#, geChar#, eqFloat#,
    neFloat#, ltFloat#, leFloat#, gtFloat#, geFloat#, (+##), (-##), (*##), (/##), (**##), (==##),
    (/=##), (<##), (<=##), (>##), (>=##), plusFloat#, minusFloat#, timesFloat#, divideFloat#,
    powerFloat#, negateDouble#, expDouble#, logDouble#, sqrtDouble#, sinDouble#, cosDouble#,
    tanDouble#, asinDouble#, acosDouble#, atanDouble#, sinhDouble#, coshDouble#, tanhDouble#,
    negateFloat#, expFloat#, logFloat#, sqrtFloat#, sinFloat#, cosFloat#, tanFloat#, asinFloat#,
    acosFloat#, atanFloat#, sinhFloat#, coshFloat#, tanhFloat#, int2Word#, word2Int#, int2Double#,
    int2Float#, double2Int#, float2Int#, float2Double#, double2Float#, ord#, chr#
  ) where

import Data.Bits
import Data.Char (chr, ord)
import Prelude.Primitive

infixr 8 **##
infixl 7 *#, *##, /##
infixl 6 +#, -#, +##, -##
infix 4 ==#, /=#, <#, <=#, >#, >=#, ==##, /=##, <##, <=##, >##, >=##

newtype Int# = Int# Int

newtype Word# = Word# Word

newtype Float# = Float# Float

newtype Double# = Double# Double

newtype Char# = Char# Char

(+#), (-#), (*#), quotInt#, remInt#, andI#, orI#, xorI#, uncheckedIShiftL#, uncheckedIShiftRA#,
  uncheckedIShiftRL#
  :: Int# -> Int# -> Int#
Int# a +# Int# b = Int# (a + b)
Int# a -# Int# b = Int# (a - b)
Int# a *# Int# b = Int# (a * b)
quotInt# (Int# a) (Int# b) = Int# (quot a b)
remInt# (Int# a) (Int# b) = Int# (rem a b)
andI# (Int# a) (Int# b) = Int# (a .&. b)
orI# (Int# a) (Int# b) = Int# (a .|. b)
xorI# (Int# a) (Int# b) = Int# (xor a b)
uncheckedIShiftL# (Int# a) (Int# b) = Int# (shiftL a b)
uncheckedIShiftRA# (Int# a) (Int# b) = Int# (shiftR a b)
uncheckedIShiftRL# (Int# a) (Int# b) = Int# (primIntShiftRightUnsigned a b)

(==#), (/=#), (<#), (<=#), (>#), (>=#) :: Int# -> Int# -> Int#
Int# a ==# Int# b = Int# (fromEnum (a == b))
Int# a /=# Int# b = Int# (fromEnum (a /= b))
Int# a <# Int# b = Int# (fromEnum (a < b))
Int# a <=# Int# b = Int# (fromEnum (a <= b))
Int# a ># Int# b = Int# (fromEnum (a > b))
Int# a >=# Int# b = Int# (fromEnum (a >= b))

negateInt#, notI# :: Int# -> Int#
negateInt# (Int# a) = Int# (negate a)
notI# (Int# a) = Int# (complement a)

plusWord#, minusWord#, timesWord#, quotWord#, remWord#, and#, or#, xor# :: Word# -> Word# -> Word#
plusWord# (Word# a) (Word# b) = Word# (a + b)
minusWord# (Word# a) (Word# b) = Word# (a - b)
timesWord# (Word# a) (Word# b) = Word# (a * b)
quotWord# (Word# a) (Word# b) = Word# (quot a b)
remWord# (Word# a) (Word# b) = Word# (rem a b)
and# (Word# a) (Word# b) = Word# (a .&. b)
or# (Word# a) (Word# b) = Word# (a .|. b)
xor# (Word# a) (Word# b) = Word# (xor a b)

not#, popCnt# :: Word# -> Word#
not# (Word# a) = Word# (complement a)
popCnt# (Word# a) = Word# (fromIntegral (popCount a))

uncheckedShiftL#, uncheckedShiftRL# :: Word# -> Int# -> Word#
uncheckedShiftL# (Word# a) (Int# places) = Word# (shiftL a places)
uncheckedShiftRL# (Word# a) (Int# places) = Word# (shiftR a places)

eqWord#, neWord#, ltWord#, leWord#, gtWord#, geWord# :: Word# -> Word# -> Int#
eqWord# (Word# a) (Word# b) = Int# (fromEnum (a == b))
neWord# (Word# a) (Word# b) = Int# (fromEnum (a /= b))
ltWord# (Word# a) (Word# b) = Int# (fromEnum (a < b))
leWord# (Word# a) (Word# b) = Int# (fromEnum (a <= b))
gtWord# (Word# a) (Word# b) = Int# (fromEnum (a > b))
geWord# (Word# a) (Word# b) = Int# (fromEnum (a >= b))

eqChar#, neChar#, ltChar#, leChar#, gtChar#, geChar# :: Char# -> Char# -> Int#
eqChar# (Char# a) (Char# b) = Int# (fromEnum (a == b))
neChar# (Char# a) (Char# b) = Int# (fromEnum (a /= b))
ltChar# (Char# a) (Char# b) = Int# (fromEnum (a < b))
leChar# (Char# a) (Char# b) = Int# (fromEnum (a <= b))
gtChar# (Char# a) (Char# b) = Int# (fromEnum (a > b))
geChar# (Char# a) (Char# b) = Int# (fromEnum (a >= b))

eqFloat#, neFloat#, ltFloat#, leFloat#, gtFloat#, geFloat# :: Float# -> Float# -> Int#
eqFloat# (Float# a) (Float# b) = Int# (fromEnum (a == b))
neFloat# (Float# a) (Float# b) = Int# (fromEnum (a /= b))
ltFloat# (Float# a) (Float# b) = Int# (fromEnum (a < b))
leFloat# (Float# a) (Float# b) = Int# (fromEnum (a <= b))
gtFloat# (Float# a) (Float# b) = Int# (fromEnum (a > b))
geFloat# (Float# a) (Float# b) = Int# (fromEnum (a >= b))

(+##), (-##), (*##), (/##), (**##) :: Double# -> Double# -> Double#
Double# a +## Double# b = Double# (a + b)
Double# a -## Double# b = Double# (a - b)
Double# a *## Double# b = Double# (a * b)
Double# a /## Double# b = Double# (a / b)
Double# a **## Double# b = Double# (a ** b)

(==##), (/=##), (<##), (<=##), (>##), (>=##) :: Double# -> Double# -> Int#
Double# a ==## Double# b = Int# (fromEnum (a == b))
Double# a /=## Double# b = Int# (fromEnum (a /= b))
Double# a <## Double# b = Int# (fromEnum (a < b))
Double# a <=## Double# b = Int# (fromEnum (a <= b))
Double# a >## Double# b = Int# (fromEnum (a > b))
Double# a >=## Double# b = Int# (fromEnum (a >= b))

plusFloat#, minusFloat#, timesFloat#, divideFloat#, powerFloat# :: Float# -> Float# -> Float#
plusFloat# (Float# a) (Float# b) = Float# (a + b)
minusFloat# (Float# a) (Float# b) = Float# (a - b)
timesFloat# (Float# a) (Float# b) = Float# (a * b)
divideFloat# (Float# a) (Float# b) = Float# (a / b)
powerFloat# (Float# a) (Float# b) = Float# (a ** b)

negateDouble#, expDouble#, logDouble#, sqrtDouble#, sinDouble#, cosDouble#, tanDouble#, asinDouble#,
  acosDouble#, atanDouble#, sinhDouble#, coshDouble#, tanhDouble#
  :: Double# -> Double#
negateDouble# (Double# a) = Double# (negate a)
expDouble# (Double# a) = Double# (exp a)
logDouble# (Double# a) = Double# (log a)
sqrtDouble# (Double# a) = Double# (sqrt a)
sinDouble# (Double# a) = Double# (sin a)
cosDouble# (Double# a) = Double# (cos a)
tanDouble# (Double# a) = Double# (tan a)
asinDouble# (Double# a) = Double# (asin a)
acosDouble# (Double# a) = Double# (acos a)
atanDouble# (Double# a) = Double# (atan a)
sinhDouble# (Double# a) = Double# (sinh a)
coshDouble# (Double# a) = Double# (cosh a)
tanhDouble# (Double# a) = Double# (tanh a)

negateFloat#, expFloat#, logFloat#, sqrtFloat#, sinFloat#, cosFloat#, tanFloat#, asinFloat#,
  acosFloat#, atanFloat#, sinhFloat#, coshFloat#, tanhFloat#
  :: Float# -> Float#
negateFloat# (Float# a) = Float# (negate a)
expFloat# (Float# a) = Float# (exp a)
logFloat# (Float# a) = Float# (log a)
sqrtFloat# (Float# a) = Float# (sqrt a)
sinFloat# (Float# a) = Float# (sin a)
cosFloat# (Float# a) = Float# (cos a)
tanFloat# (Float# a) = Float# (tan a)
asinFloat# (Float# a) = Float# (asin a)
acosFloat# (Float# a) = Float# (acos a)
atanFloat# (Float# a) = Float# (atan a)
sinhFloat# (Float# a) = Float# (sinh a)
coshFloat# (Float# a) = Float# (cosh a)
tanhFloat# (Float# a) = Float# (tanh a)

int2Word# :: Int# -> Word#
int2Word# (Int# a) = Word# (fromIntegral a)

word2Int# :: Word# -> Int#
word2Int# (Word# a) = Int# (fromIntegral a)

int2Double# :: Int# -> Double#
int2Double# (Int# a) = Double# (fromIntegral a)

int2Float# :: Int# -> Float#
int2Float# (Int# a) = Float# (fromIntegral a)

double2Int# :: Double# -> Int#
double2Int# (Double# a) = Int# (truncate a)

float2Int# :: Float# -> Int#
float2Int# (Float# a) = Int# (truncate a)

float2Double# :: Float# -> Double#
float2Double# (Float# a) = Double# (primFloatToDouble a)

double2Float# :: Double# -> Float#
double2Float# (Double# a) = Float# (primDoubleToFloat a)

ord# :: Char# -> Int#
ord# (Char# a) = Int# (ord a)

chr# :: Int# -> Char#
chr# (Int# a) = Char# (chr a)
