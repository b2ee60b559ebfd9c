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
import Data.Functor.Contravariant (Contravariant (..), (>$<))
import Data.Int (Int8)
import Data.Word (Word16, Word8)

infixr 5 >*<

newtype BoundedPrim a = Bounded (a -> Builder)

-- | An encoding whose results all have one size.
newtype FixedPrim a = Fixed (a -> Builder)

instance Contravariant BoundedPrim where
  contramap convert (Bounded encode) = Bounded (encode . convert)

instance Contravariant FixedPrim where
  contramap convert (Fixed encode) = Fixed (encode . convert)

class Monoidal f where
  (>*<) :: f a -> f b -> f (a, b)

instance Monoidal BoundedPrim where
  Bounded first >*< Bounded second = Bounded (inTurn first second)

instance Monoidal FixedPrim where
  Fixed first >*< Fixed second = Fixed (inTurn first second)

inTurn :: (a -> Builder) -> (b -> Builder) -> (a, b) -> Builder
inTurn first second (a, b) = first a <> second b

primBounded :: BoundedPrim a -> a -> Builder
primBounded (Bounded encode) x = encode x

primFixed :: FixedPrim a -> a -> Builder
primFixed (Fixed encode) x = encode x

primMapListBounded :: BoundedPrim a -> [a] -> Builder
primMapListBounded (Bounded encode) items = foldMap encode items

primMapListFixed :: FixedPrim a -> [a] -> Builder
primMapListFixed (Fixed encode) items = foldMap encode items

primMapByteStringBounded :: BoundedPrim Word8 -> ByteString -> Builder
primMapByteStringBounded encoding bytes = primMapListBounded encoding (unpack bytes)

primMapByteStringFixed :: FixedPrim Word8 -> ByteString -> Builder
primMapByteStringFixed encoding bytes = primMapListFixed encoding (unpack bytes)

liftFixedToBounded :: FixedPrim a -> BoundedPrim a
liftFixedToBounded (Fixed encode) = Bounded encode

emptyB :: BoundedPrim a
emptyB = Bounded (\_ -> mempty)

emptyF :: FixedPrim a
emptyF = Fixed (\_ -> mempty)

condB :: (a -> Bool) -> BoundedPrim a -> BoundedPrim a -> BoundedPrim a
condB holds (Bounded whenTrue) (Bounded whenFalse) =
  Bounded (\x -> if holds x then whenTrue x else whenFalse x)

eitherB :: BoundedPrim a -> BoundedPrim b -> BoundedPrim (Either a b)
eitherB (Bounded left) (Bounded right) = Bounded (either left right)

word8 :: FixedPrim Word8
word8 = Fixed Builder.word8

int8 :: FixedPrim Int8
int8 = Fixed Builder.int8

char7 :: FixedPrim Char
char7 = Fixed Builder.char7

char8 :: FixedPrim Char
char8 = Fixed Builder.char8

charUtf8 :: BoundedPrim Char
charUtf8 = Bounded Builder.charUtf8

intDec :: BoundedPrim Int
intDec = Bounded Builder.intDec

wordDec :: BoundedPrim Word
wordDec = Bounded Builder.wordDec

word8HexFixed :: FixedPrim Word8
word8HexFixed = Fixed Builder.word8HexFixed

word16HexFixed :: FixedPrim Word16
word16HexFixed = Fixed Builder.word16HexFixed
