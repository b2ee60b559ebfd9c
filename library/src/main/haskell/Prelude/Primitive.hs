{-# LANGUAGE NoImplicitPrelude #-}

-- | The operations that the library cannot define in Haskell.
--
-- Only those of the first section are polymorphic. Every other one evaluates its arguments in
-- full, keeps none of them, and makes its whole result.
module Prelude.Primitive where

import Prelude.Types

-- * Operations that values pass through

-- | Evaluates the first argument to its outermost constructor, then gives the second.
foreign import prim "seq" primSeq :: a -> b -> b

-- | Raises a fault of kind 0. The message is evaluated only when it is looked at.
foreign import prim "fault" primFault :: [Char] -> a

-- | Raises a value, which is always a triple: the exit status and the message (empty for none) to
-- end the program with if nothing catches it, and the exception for handlers.
foreign import prim "raise" primRaise :: e -> a

-- | Evaluates its argument to the outermost constructor, and tells how that ended.
foreign import prim "try" primTry :: a -> World -> Res (Outcome e a)

-- | The identity, at another type.
foreign import prim "coerce" primCoerce :: a -> b

-- | The identity; marks a value that may hold global state.
foreign import prim "share" primShare :: a -> a

-- | A new cell. Cells hold their contents unevaluated.
foreign import prim "newCell" primNewCell :: a -> World -> Res (Cell a)
foreign import prim "readCell" primReadCell :: Cell a -> World -> Res a
foreign import prim "writeCell" primWriteCell :: Cell a -> a -> World -> Res ()

-- | Evaluates the spine of the list only.
foreign import prim "vectorFromList" primVectorFromList :: [a] -> Vector a

-- | The element at an index, which must be in range.
foreign import prim "vectorIndex" primVectorIndex :: Vector a -> Int -> a

-- * Control

-- | Raises a fault of the given kind (see 'Outcome') with the given message.
foreign import prim "faultOfKind" primFaultOfKind :: Int -> [Char] -> ()

-- | The token, for running an effect from pure code.
foreign import prim "world" primWorld :: () -> World

-- | 1, 2, 3 and so on, at successive calls.
foreign import prim "nextUnique" primNextUnique :: World -> Res Int

-- * Int

foreign import prim "intAdd" primIntAdd :: Int -> Int -> Int
foreign import prim "intSubtract" primIntSubtract :: Int -> Int -> Int
foreign import prim "intMultiply" primIntMultiply :: Int -> Int -> Int

-- | Division that rounds towards zero, and its remainder. A zero divisor is a fault of kind 2,
-- @divide by zero@.
foreign import prim "intQuot" primIntQuot :: Int -> Int -> Int
foreign import prim "intRem" primIntRem :: Int -> Int -> Int

-- | Division that rounds down, and its remainder; a zero divisor as above.
foreign import prim "intDiv" primIntDiv :: Int -> Int -> Int
foreign import prim "intMod" primIntMod :: Int -> Int -> Int

-- | Signed comparisons.
foreign import prim "intEqual" primIntEqual :: Int -> Int -> Bool
foreign import prim "intLess" primIntLess :: Int -> Int -> Bool
foreign import prim "intLessEqual" primIntLessEqual :: Int -> Int -> Bool

-- | Bitwise operations.
foreign import prim "intAnd" primIntAnd :: Int -> Int -> Int
foreign import prim "intOr" primIntOr :: Int -> Int -> Int
foreign import prim "intXor" primIntXor :: Int -> Int -> Int

-- | Shifts by 0 to 63 places: left, right copying the sign, and right filling with zeros.
foreign import prim "intShiftLeft" primIntShiftLeft :: Int -> Int -> Int
foreign import prim "intShiftRight" primIntShiftRight :: Int -> Int -> Int
foreign import prim "intShiftRightUnsigned" primIntShiftRightUnsigned :: Int -> Int -> Int

-- | The number of set bits.
foreign import prim "intPopCount" primIntPopCount :: Int -> Int
foreign import prim "intToInteger" primIntToInteger :: Int -> Integer

-- | The nearest double.
foreign import prim "intToDouble" primIntToDouble :: Int -> Double

-- * Integer

foreign import prim "integerAdd" primIntegerAdd :: Integer -> Integer -> Integer
foreign import prim "integerSubtract" primIntegerSubtract :: Integer -> Integer -> Integer
foreign import prim "integerMultiply" primIntegerMultiply :: Integer -> Integer -> Integer

-- | As the operations on 'Int', a zero divisor included.
foreign import prim "integerQuot" primIntegerQuot :: Integer -> Integer -> Integer
foreign import prim "integerRem" primIntegerRem :: Integer -> Integer -> Integer
foreign import prim "integerDiv" primIntegerDiv :: Integer -> Integer -> Integer
foreign import prim "integerMod" primIntegerMod :: Integer -> Integer -> Integer

-- | The greatest common divisor, never negative; 0 for two zeros.
foreign import prim "integerGcd" primIntegerGcd :: Integer -> Integer -> Integer
foreign import prim "integerEqual" primIntegerEqual :: Integer -> Integer -> Bool
foreign import prim "integerLess" primIntegerLess :: Integer -> Integer -> Bool
foreign import prim "integerLessEqual" primIntegerLessEqual :: Integer -> Integer -> Bool

-- | Bitwise operations on the infinite two's complement form.
foreign import prim "integerAnd" primIntegerAnd :: Integer -> Integer -> Integer
foreign import prim "integerOr" primIntegerOr :: Integer -> Integer -> Integer
foreign import prim "integerXor" primIntegerXor :: Integer -> Integer -> Integer

-- | Multiplies by two to the given power, rounding down if the power is negative.
foreign import prim "integerShift" primIntegerShift :: Integer -> Int -> Integer

-- | The low 64 bits.
foreign import prim "integerToInt" primIntegerToInt :: Integer -> Int

-- | Decimal digits, after a minus sign if the number is negative.
foreign import prim "integerShow" primIntegerShow :: Integer -> [Char]

-- * Double

-- | IEEE 754 arithmetic; @doublePower@ is C's @pow@.
foreign import prim "doubleAdd" primDoubleAdd :: Double -> Double -> Double
foreign import prim "doubleSubtract" primDoubleSubtract :: Double -> Double -> Double
foreign import prim "doubleMultiply" primDoubleMultiply :: Double -> Double -> Double
foreign import prim "doubleDivide" primDoubleDivide :: Double -> Double -> Double
foreign import prim "doublePower" primDoublePower :: Double -> Double -> Double

-- | IEEE 754 comparisons: false if either side is NaN, and the two zeros are equal.
foreign import prim "doubleEqual" primDoubleEqual :: Double -> Double -> Bool
foreign import prim "doubleLess" primDoubleLess :: Double -> Double -> Bool
foreign import prim "doubleLessEqual" primDoubleLessEqual :: Double -> Double -> Bool

-- | Flips the sign, of zero too.
foreign import prim "doubleNegate" primDoubleNegate :: Double -> Double

-- | The functions of C's mathematics library.
foreign import prim "doubleSqrt" primDoubleSqrt :: Double -> Double
foreign import prim "doubleExp" primDoubleExp :: Double -> Double
foreign import prim "doubleLog" primDoubleLog :: Double -> Double
foreign import prim "doubleSin" primDoubleSin :: Double -> Double
foreign import prim "doubleCos" primDoubleCos :: Double -> Double
foreign import prim "doubleTan" primDoubleTan :: Double -> Double
foreign import prim "doubleAsin" primDoubleAsin :: Double -> Double
foreign import prim "doubleAcos" primDoubleAcos :: Double -> Double
foreign import prim "doubleAtan" primDoubleAtan :: Double -> Double
foreign import prim "doubleSinh" primDoubleSinh :: Double -> Double
foreign import prim "doubleCosh" primDoubleCosh :: Double -> Double
foreign import prim "doubleTanh" primDoubleTanh :: Double -> Double
foreign import prim "doubleLog1p" primDoubleLog1p :: Double -> Double
foreign import prim "doubleExpm1" primDoubleExpm1 :: Double -> Double

-- | The IEEE 754 bit pattern, and back.
foreign import prim "doubleToBits" primDoubleToBits :: Double -> Int
foreign import prim "doubleFromBits" primDoubleFromBits :: Int -> Double

-- | The whole part of a finite number, rounding towards zero.
foreign import prim "doubleTruncate" primDoubleTruncate :: Double -> Integer

-- | The double nearest to a numerator over a positive denominator, ties to even. It may be
-- subnormal, zero or infinite.
foreign import prim "doubleFromRatio" primDoubleFromRatio :: Integer -> Integer -> Double

-- | The nearest float, ties to even.
foreign import prim "doubleToFloat" primDoubleToFloat :: Double -> Float

-- * Float

-- | Exact. Arithmetic on floats is done on doubles and rounded back.
foreign import prim "floatToDouble" primFloatToDouble :: Float -> Double

-- | As @doubleFromRatio@, rounding once.
foreign import prim "floatFromRatio" primFloatFromRatio :: Integer -> Integer -> Float

-- * Char

-- | The code point, and back; the argument of @intToChar@ is in range.
foreign import prim "charToInt" primCharToInt :: Char -> Int
foreign import prim "intToChar" primIntToChar :: Int -> Char
foreign import prim "charEqual" primCharEqual :: Char -> Char -> Bool

-- | Unicode's simple case mappings.
foreign import prim "charToUpper" primCharToUpper :: Char -> Char
foreign import prim "charToLower" primCharToLower :: Char -> Char
foreign import prim "charToTitle" primCharToTitle :: Char -> Char

-- | The general category, as a position from 0 in: Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi
-- Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn.
foreign import prim "charCategory" primCharCategory :: Char -> Int

-- * Handles: 0, 1 and 2 are standard input, output and error. Text is UTF-8.

-- | Opens a file to read (mode 0), write (1), append (2) or read and write (3). Gives a new handle,
-- or -1 if the file does not exist, -2 if permission is denied, -3 if it is a directory, -4 for
-- any other failure.
foreign import prim "handleOpen" primHandleOpen :: [Char] -> Int -> World -> Res Int

-- | Flushes and closes a handle. Its attributes remain.
foreign import prim "handleClose" primHandleClose :: Int -> World -> Res ()

-- | Takes the next code point (the next byte in binary mode), or gives -1 at the end.
foreign import prim "handleRead" primHandleRead :: Int -> World -> Res Int

-- | As @handleRead@, but leaves it to be read.
foreign import prim "handlePeek" primHandlePeek :: Int -> World -> Res Int

-- | Writes the characters (their low bytes in binary mode). Output is flushed at exit.
foreign import prim "handleWrite" primHandleWrite :: Int -> [Char] -> World -> Res ()
foreign import prim "handleFlush" primHandleFlush :: Int -> World -> Res ()

-- | Whether the handle is an interactive terminal.
foreign import prim "handleIsTerminal" primHandleIsTerminal :: Int -> World -> Res Bool

-- | Each handle has attributes 0 to 3, all 0 at first. Attribute 0 is 1 in binary mode; the others
-- mean something to the library alone. The arguments are the handle, the attribute and its value.
foreign import prim "handleGetAttribute" primHandleGetAttribute :: Int -> Int -> World -> Res Int
foreign import prim "handleSetAttribute" primHandleSetAttribute
  :: Int -> Int -> Int -> World -> Res ()

-- * The process

foreign import prim "arguments" primArguments :: World -> Res [[Char]]
foreign import prim "programName" primProgramName :: World -> Res [Char]

-- | The names and values of the environment variables.
foreign import prim "environment" primEnvironment :: World -> Res [([Char], [Char])]

-- | The processor time used so far, in picoseconds.
foreign import prim "cpuTime" primCpuTime :: World -> Res Integer
