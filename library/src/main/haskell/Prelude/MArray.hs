{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE FlexibleInstances #-}
{-# LANGUAGE MultiParamTypeClasses #-}
{-# LANGUAGE NoImplicitPrelude #-}
{-# LANGUAGE RankNTypes #-}

-- | Mutable arrays. Unboxed ones evaluate what is written to them.
module Prelude.MArray where

import Control.Monad (zipWithM_)
import Prelude
import Prelude.Array (Array (..), checkedOffset, checkedSize)
import Prelude.Cells (newCells, snapshot)
import Prelude.IArray
import Prelude.Ix
import Prelude.Primitive
import Prelude.ST
import Prelude.Types
import Prelude.Unboxed

class Monad m => MArray a e m where
  getBounds :: Ix i => a i e -> m (i, i)
  getNumElements :: Ix i => a i e -> m Int
  newArray :: Ix i => (i, i) -> e -> m (a i e)
  newArray_, unsafeNewArray_ :: Ix i => (i, i) -> m (a i e)
  unsafeRead :: Ix i => a i e -> Int -> m e
  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()
  newArray limits initial = unsafeNewArray_ limits >>= \table -> fill table limits (repeat initial)
  newArray_ limits = newArray limits (error "MArray: undefined array element")
  unsafeNewArray_ limits = newArray_ limits

-- | What all the mutable arrays are made of: a number that tells it from all others, the bounds,
-- the number of elements, and their cells.
data Store i e = Store !Int !(i, i) !Int !(Vector (Cell e))

newStore :: Ix i => (i, i) -> e -> World -> Res (Store i e)
newStore limits initial world = case primNextUnique world of
  Res number -> case newCells count initial world of
    Res cells -> Res (Store number limits count cells)
  where
    count = checkedSize limits

instance Eq (Store i e) where
  Store a _ _ _ == Store b _ _ _ = a == b

freezeStore :: Store i e -> ST s (Array i e)
freezeStore (Store _ (low, high) count cells) =
  fmap (Array low high count) (ST (snapshot count cells))

newtype STArray s i e = STArray (Store i e)

instance Eq (STArray s i e) where
  STArray a == STArray b = a == b

instance MArray (STArray s) e (ST s) where
  getBounds (STArray (Store _ limits _ _)) = return limits
  getNumElements (STArray (Store _ _ count _)) = return count
  newArray limits initial = fmap STArray (ST (newStore limits initial))
  unsafeRead (STArray (Store _ _ _ cells)) offset =
    ST (\world -> primReadCell (primVectorIndex cells offset) world)
  unsafeWrite (STArray (Store _ _ _ cells)) offset e =
    ST (\world -> primWriteCell (primVectorIndex cells offset) e world)

newtype STUArray s i e = STUArray (Store i e)

instance Eq (STUArray s i e) where
  STUArray a == STUArray b = a == b

instance Unboxed e => MArray (STUArray s) e (ST s) where
  getBounds (STUArray (Store _ limits _ _)) = return limits
  getNumElements (STUArray (Store _ _ count _)) = return count
  newArray limits initial = fmap STUArray (ST (newStore limits $! initial))
  newArray_ limits = newArray limits blank
  unsafeRead (STUArray (Store _ _ _ cells)) offset =
    ST (\world -> primReadCell (primVectorIndex cells offset) world)
  unsafeWrite (STUArray (Store _ _ _ cells)) offset e =
    ST (\world -> e `seq` primWriteCell (primVectorIndex cells offset) e world)

newtype IOArray i e = IOArray (Store i e)

instance Eq (IOArray i e) where
  IOArray a == IOArray b = a == b

instance MArray IOArray e IO where
  getBounds (IOArray (Store _ limits _ _)) = return limits
  getNumElements (IOArray (Store _ _ count _)) = return count
  newArray limits initial = fmap IOArray (IO (newStore limits initial))
  unsafeRead (IOArray (Store _ _ _ cells)) offset =
    IO (\world -> primReadCell (primVectorIndex cells offset) world)
  unsafeWrite (IOArray (Store _ _ _ cells)) offset e =
    IO (\world -> primWriteCell (primVectorIndex cells offset) e world)

newtype IOUArray i e = IOUArray (Store i e)

instance Eq (IOUArray i e) where
  IOUArray a == IOUArray b = a == b

instance Unboxed e => MArray IOUArray e IO where
  getBounds (IOUArray (Store _ limits _ _)) = return limits
  getNumElements (IOUArray (Store _ _ count _)) = return count
  newArray limits initial = fmap IOUArray (IO (newStore limits $! initial))
  newArray_ limits = newArray limits blank
  unsafeRead (IOUArray (Store _ _ _ cells)) offset =
    IO (\world -> primReadCell (primVectorIndex cells offset) world)
  unsafeWrite (IOUArray (Store _ _ _ cells)) offset e =
    IO (\world -> e `seq` primWriteCell (primVectorIndex cells offset) e world)

runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray build = runState (build >>= \(STArray store) -> freezeStore store)

runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
runSTUArray build = UArray (runState (build >>= \(STUArray store) -> freezeStore store))

newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newListArray limits items = newArray_ limits >>= \table -> fill table limits items

fill :: (MArray a e m, Ix i) => a i e -> (i, i) -> [e] -> m (a i e)
fill table limits items =
  zipWithM_ (unsafeWrite table) [0 .. checkedSize limits - 1] items >> return table

offsetIn :: (MArray a e m, Ix i) => a i e -> i -> m Int
offsetIn table i =
  getBounds table >>= \limits -> getNumElements table >>= \count ->
    return $! checkedOffset limits count i

readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
readArray table i = offsetIn table i >>= \offset -> unsafeRead table offset

writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
writeArray table i e = offsetIn table i >>= \offset -> unsafeWrite table offset e

getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getElems table = getNumElements table >>= \count -> mapM (unsafeRead table) [0 .. count - 1]

getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs table = getBounds table >>= \limits -> fmap (zip (range limits)) (getElems table)

mapArray :: (MArray a e' m, MArray a e m, Ix i) => (e' -> e) -> a i e' -> m (a i e)
mapArray f table = getBounds table >>= \limits -> getElems table >>= newListArray limits . map f

mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
mapIndices limits source table =
  mapM (readArray table . source) (range limits) >>= newListArray limits

freeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
freeze table = getBounds table >>= \limits -> fmap (listArray limits) (getElems table)

thaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
thaw table = newListArray (bounds table) (elems table)

-- | Copies, as GHC does without optimisation.
unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
unsafeFreeze table = freeze table

unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
unsafeThaw table = thaw table
