-- | Encodings of single values, from which builders are made.
module Data.ByteString.Builder.Prim
  ( BoundedPrim, FixedPrim, primBounded, primFixed, primMapListBounded, primMapListFixed
  , primMapByteStringBounded, primMapByteStringFixed, liftFixedToBounded, emptyB, emptyF, condB
  , eitherB, (>$<), (>*<), word8, int8, char7, char8, charUtf8, intDec, wordDec, word8HexFixed
  , word16HexFixed
  ) where

import Data.ByteString (ByteString, unpack)
import Data.ByteString.Builder (Builder)
import qualified Data.ByteString.Builder as Builder
import Data.Int (Int8)
import Data.Word (Word16, Word8)

infixl 4 >$<
infixr 5 >*<

-- | The first parameter says whether all encodings have one size.
newtype Prim size a = Prim (a -> Builder)

data Varying

data Fixed

type BoundedPrim = Prim Varying

type FixedPrim = Prim Fixed

(>$<) :: (b -> a) -> Prim size a -> Prim size b
convert >$< Prim encode = Prim (\x -> encode (convert x))

(>*<) :: Prim size a -> Prim size b -> Prim size (a, b)
Prim first >*< Prim second = Prim (\(a, b) -> first a <> second b)

primBounded :: BoundedPrim a -> a -> Builder
primBounded (Prim encode) x = encode x

primFixed :: FixedPrim a -> a -> Builder
primFixed (Prim encode) x = encode x

primMapListBounded :: BoundedPrim a -> [a] -> Builder
primMapListBounded (Prim encode) items = foldMap encode items

primMapListFixed :: FixedPrim a -> [a] -> Builder
primMapListFixed (Prim encode) items = foldMap encode items

primMapByteStringBounded :: BoundedPrim Word8 -> ByteString -> Builder
primMapByteStringBounded encoding bytes = primMapListBounded encoding (unpack bytes)

primMapByteStringFixed :: FixedPrim Word8 -> ByteString -> Builder
primMapByteStringFixed encoding bytes = primMapListFixed encoding (unpack bytes)

liftFixedToBounded :: FixedPrim a -> BoundedPrim a
liftFixedToBounded (Prim encode) = Prim encode

emptyB :: BoundedPrim a
emptyB = Prim (\_ -> mempty)

emptyF :: FixedPrim a
emptyF = Prim (\_ -> mempty)

condB :: (a -> Bool) -> BoundedPrim a -> BoundedPrim a -> BoundedPrim a
condB holds (Prim whenTrue) (Prim whenFalse) =
  Prim (\x -> if holds x then whenTrue x else whenFalse x)

eitherB :: BoundedPrim a -> BoundedPrim b -> BoundedPrim (Either a b)
eitherB (Prim left) (Prim right) = Prim (either left right)

word8 :: FixedPrim Word8
word8 = Prim Builder.word8

int8 :: FixedPrim Int8
int8 = Prim Builder.int8

char7 :: FixedPrim Char
char7 = Prim Builder.char7

char8 :: FixedPrim Char
char8 = Prim Builder.char8

charUtf8 :: BoundedPrim Char
charUtf8 = Prim Builder.charUtf8

intDec :: BoundedPrim Int
intDec = Prim Builder.intDec

wordDec :: BoundedPrim Word
wordDec = Prim Builder.wordDec

word8HexFixed :: FixedPrim Word8
word8HexFixed = Prim Builder.word8HexFixed

word16HexFixed :: FixedPrim Word16
word16HexFixed = Prim Builder.word16HexFixed
