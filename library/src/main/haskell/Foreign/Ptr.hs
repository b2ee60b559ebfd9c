-- | Addresses, for foreign imports. Nothing in the library reads or writes through them.
module Foreign.Ptr (Ptr, nullPtr, castPtr, plusPtr, minusPtr, FunPtr, nullFunPtr, castFunPtr) where

import Numeric (showHex)

newtype Ptr a = Ptr Word deriving (Eq, Ord)

newtype FunPtr a = FunPtr Word deriving (Eq, Ord)

instance Show (Ptr a) where
  show (Ptr address) =
    let digits = showHex address "" in "0x" ++ replicate (16 - length digits) '0' ++ digits

instance Show (FunPtr a) where
  show (FunPtr address) = show (Ptr address)

nullPtr :: Ptr a
nullPtr = Ptr 0

castPtr :: Ptr a -> Ptr b
castPtr (Ptr address) = Ptr address

plusPtr :: Ptr a -> Int -> Ptr b
plusPtr (Ptr address) offset = Ptr (address + fromIntegral offset)

minusPtr :: Ptr a -> Ptr b -> Int
minusPtr (Ptr later) (Ptr earlier) = fromIntegral (later - earlier)

nullFunPtr :: FunPtr a
nullFunPtr = FunPtr 0

castFunPtr :: FunPtr a -> FunPtr b
castFunPtr (FunPtr address) = FunPtr address
