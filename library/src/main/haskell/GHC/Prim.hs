{-# LANGUAGE MagicHash #-}

-- | GHC's operations on unboxed numbers. Here the unboxed types are the ordinary ones.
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

type Int# = Int

type Word# = Word

type Float# = Float

type Double# = Double

type Char# = Char

(+#), (-#), (*#), quotInt#, remInt#, andI#, orI#, xorI#, uncheckedIShiftL#, uncheckedIShiftRA#,
  uncheckedIShiftRL#
  :: Int# -> Int# -> Int#
a +# b = a + b
a -# b = a - b
a *# b = a * b
quotInt# a b = quot a b
remInt# a b = rem a b
andI# a b = a .&. b
orI# a b = a .|. b
xorI# a b = xor a b
uncheckedIShiftL# a b = shiftL a b
uncheckedIShiftRA# a b = shiftR a b
uncheckedIShiftRL# a b = primIntShiftRightUnsigned a b

(==#), (/=#), (<#), (<=#), (>#), (>=#) :: Int# -> Int# -> Int#
a ==# b = fromEnum (a == b)
a /=# b = fromEnum (a /= b)
a <# b = fromEnum (a < b)
a <=# b = fromEnum (a <= b)
a ># b = fromEnum (a > b)
a >=# b = fromEnum (a >= b)

negateInt#, notI# :: Int# -> Int#
negateInt# a = negate a
notI# a = complement a

plusWord#, minusWord#, timesWord#, quotWord#, remWord#, and#, or#, xor# :: Word# -> Word# -> Word#
plusWord# a b = a + b
minusWord# a b = a - b
timesWord# a b = a * b
quotWord# a b = quot a b
remWord# a b = rem a b
and# a b = a .&. b
or# a b = a .|. b
xor# a b = xor a b

not#, popCnt# :: Word# -> Word#
not# a = complement a
popCnt# a = fromIntegral (popCount a)

uncheckedShiftL#, uncheckedShiftRL# :: Word# -> Int# -> Word#
uncheckedShiftL# a places = shiftL a places
uncheckedShiftRL# a places = shiftR a places

eqWord#, neWord#, ltWord#, leWord#, gtWord#, geWord# :: Word# -> Word# -> Int#
eqWord# a b = fromEnum (a == b)
neWord# a b = fromEnum (a /= b)
ltWord# a b = fromEnum (a < b)
leWord# a b = fromEnum (a <= b)
gtWord# a b = fromEnum (a > b)
geWord# a b = fromEnum (a >= b)

eqChar#, neChar#, ltChar#, leChar#, gtChar#, geChar# :: Char# -> Char# -> Int#
eqChar# a b = fromEnum (a == b)
neChar# a b = fromEnum (a /= b)
ltChar# a b = fromEnum (a < b)
leChar# a b = fromEnum (a <= b)
gtChar# a b = fromEnum (a > b)
geChar# a b = fromEnum (a >= b)

eqFloat#, neFloat#, ltFloat#, leFloat#, gtFloat#, geFloat# :: Float# -> Float# -> Int#
eqFloat# a b = fromEnum (a == b)
neFloat# a b = fromEnum (a /= b)
ltFloat# a b = fromEnum (a < b)
leFloat# a b = fromEnum (a <= b)
gtFloat# a b = fromEnum (a > b)
geFloat# a b = fromEnum (a >= b)

(+##), (-##), (*##), (/##), (**##) :: Double# -> Double# -> Double#
a +## b = a + b
a -## b = a - b
a *## b = a * b
a /## b = a / b
a **## b = a ** b

(==##), (/=##), (<##), (<=##), (>##), (>=##) :: Double# -> Double# -> Int#
a ==## b = fromEnum (a == b)
a /=## b = fromEnum (a /= b)
a <## b = fromEnum (a < b)
a <=## b = fromEnum (a <= b)
a >## b = fromEnum (a > b)
a >=## b = fromEnum (a >= b)

plusFloat#, minusFloat#, timesFloat#, divideFloat#, powerFloat# :: Float# -> Float# -> Float#
plusFloat# a b = a + b
minusFloat# a b = a - b
timesFloat# a b = a * b
divideFloat# a b = a / b
powerFloat# a b = a ** b

negateDouble#, expDouble#, logDouble#, sqrtDouble#, sinDouble#, cosDouble#, tanDouble#, asinDouble#,
  acosDouble#, atanDouble#, sinhDouble#, coshDouble#, tanhDouble#
  :: Double# -> Double#
negateDouble# a = negate a
expDouble# a = exp a
logDouble# a = log a
sqrtDouble# a = sqrt a
sinDouble# a = sin a
cosDouble# a = cos a
tanDouble# a = tan a
asinDouble# a = asin a
acosDouble# a = acos a
atanDouble# a = atan a
sinhDouble# a = sinh a
coshDouble# a = cosh a
tanhDouble# a = tanh a

negateFloat#, expFloat#, logFloat#, sqrtFloat#, sinFloat#, cosFloat#, tanFloat#, asinFloat#,
  acosFloat#, atanFloat#, sinhFloat#, coshFloat#, tanhFloat#
  :: Float# -> Float#
negateFloat# a = negate a
expFloat# a = exp a
logFloat# a = log a
sqrtFloat# a = sqrt a
sinFloat# a = sin a
cosFloat# a = cos a
tanFloat# a = tan a
asinFloat# a = asin a
acosFloat# a = acos a
atanFloat# a = atan a
sinhFloat# a = sinh a
coshFloat# a = cosh a
tanhFloat# a = tanh a

int2Word# :: Int# -> Word#
int2Word# a = fromIntegral a

word2Int# :: Word# -> Int#
word2Int# a = fromIntegral a

int2Double# :: Int# -> Double#
int2Double# a = fromIntegral a

int2Float# :: Int# -> Float#
int2Float# a = fromIntegral a

double2Int# :: Double# -> Int#
double2Int# a = truncate a

float2Int# :: Float# -> Int#
float2Int# a = truncate a

float2Double# :: Float# -> Double#
float2Double# a = primFloatToDouble a

double2Float# :: Double# -> Float#
double2Float# a = primDoubleToFloat a

ord# :: Char# -> Int#
ord# a = ord a

chr# :: Int# -> Char#
chr# a = chr a
