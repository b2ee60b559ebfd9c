-- | Evaluating a value completely.
module Control.DeepSeq
  (NFData (..), NFData1 (..), rnf1, deepseq, force, ($!!), (<$!!>), rwhnf) where

import Data.Array (Array, bounds, elems)
import Data.Complex (Complex (..))
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.IORef (IORef)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.List.NonEmpty (NonEmpty (..))
import Data.Monoid (All, Any, Dual (..), First (..), Last (..), Product (..), Sum (..))
import Data.Ord (Down (..))
import Data.Proxy (Proxy)
import Data.Ratio (Ratio, denominator, numerator)
import Data.STRef (STRef)
import Data.Void (Void)
import Data.Word (Word16, Word32, Word64, Word8)
import Numeric.Natural (Natural)

infixr 0 $!!
infixl 4 <$!!>

-- | For an instance without a method, the compiler derives one that evaluates every field.
class NFData a where
  rnf :: a -> ()

class NFData1 f where
  liftRnf :: (a -> ()) -> f a -> ()

rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf1 x = liftRnf rnf x

rwhnf :: a -> ()
rwhnf x = x `seq` ()

deepseq :: NFData a => a -> b -> b
deepseq x result = rnf x `seq` result

force :: NFData a => a -> a
force x = deepseq x x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = deepseq x (f x)

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> action = action >>= \x -> return $!! f x

instance NFData () where rnf x = rwhnf x
instance NFData Bool where rnf x = rwhnf x
instance NFData Char where rnf x = rwhnf x
instance NFData Ordering where rnf x = rwhnf x
instance NFData Int where rnf x = rwhnf x
instance NFData Int8 where rnf x = rwhnf x
instance NFData Int16 where rnf x = rwhnf x
instance NFData Int32 where rnf x = rwhnf x
instance NFData Int64 where rnf x = rwhnf x
instance NFData Integer where rnf x = rwhnf x
instance NFData Natural where rnf x = rwhnf x
instance NFData Word where rnf x = rwhnf x
instance NFData Word8 where rnf x = rwhnf x
instance NFData Word16 where rnf x = rwhnf x
instance NFData Word32 where rnf x = rwhnf x
instance NFData Word64 where rnf x = rwhnf x
instance NFData Float where rnf x = rwhnf x
instance NFData Double where rnf x = rwhnf x
instance NFData Void where rnf x = rwhnf x
instance NFData All where rnf x = rwhnf x
instance NFData Any where rnf x = rwhnf x
instance NFData (Proxy a) where rnf x = rwhnf x
instance NFData (STRef s a) where rnf x = rwhnf x
instance NFData (IORef a) where rnf x = rwhnf x
instance NFData (a -> b) where rnf x = rwhnf x

instance NFData a => NFData [a] where
  rnf [] = ()
  rnf (x : rest) = deepseq x (rnf rest)

instance NFData a => NFData (NonEmpty a) where
  rnf (x :| rest) = deepseq x (rnf rest)

instance NFData a => NFData (Maybe a) where
  rnf optional = maybe () rnf optional

instance (NFData a, NFData b) => NFData (Either a b) where
  rnf choice = either rnf rnf choice

instance (NFData i, NFData a) => NFData (Array i a) where
  rnf table = rnf (bounds table, elems table)

instance NFData a => NFData (Ratio a) where
  rnf ratio = rnf (numerator ratio, denominator ratio)

instance NFData a => NFData (Complex a) where
  rnf (real :+ imaginary) = rnf (real, imaginary)

instance NFData a => NFData (Identity a) where
  rnf (Identity x) = rnf x

instance NFData a => NFData (Const a b) where
  rnf (Const x) = rnf x

instance NFData a => NFData (Down a) where
  rnf (Down x) = rnf x

instance NFData a => NFData (Dual a) where
  rnf (Dual x) = rnf x

instance NFData a => NFData (Sum a) where
  rnf (Sum x) = rnf x

instance NFData a => NFData (Product a) where
  rnf (Product x) = rnf x

instance NFData a => NFData (First a) where
  rnf (First x) = rnf x

instance NFData a => NFData (Last a) where
  rnf (Last x) = rnf x

instance (NFData a, NFData b) => NFData (a, b) where
  rnf (a, b) = deepseq a (rnf b)

instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where
  rnf (a, b, c) = deepseq a (rnf (b, c))

instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where
  rnf (a, b, c, d) = deepseq a (rnf (b, c, d))

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData (a, b, c, d, e) where
  rnf (a, b, c, d, e) = deepseq a (rnf (b, c, d, e))

instance
  (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) => NFData (a, b, c, d, e, f) where
  rnf (a, b, c, d, e, f) = deepseq a (rnf (b, c, d, e, f))

instance
  (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g) =>
  NFData (a, b, c, d, e, f, g) where
  rnf (a, b, c, d, e, f, g) = deepseq a (rnf (b, c, d, e, f, g))

instance NFData1 [] where
  liftRnf evaluate items = foldr (\x rest -> evaluate x `seq` rest) () items

instance NFData1 Maybe where
  liftRnf evaluate items = foldr (\x rest -> evaluate x `seq` rest) () items

instance NFData1 NonEmpty where
  liftRnf evaluate items = foldr (\x rest -> evaluate x `seq` rest) () items

instance NFData1 Identity where
  liftRnf evaluate items = foldr (\x rest -> evaluate x `seq` rest) () items
