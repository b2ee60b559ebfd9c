-- | Pseudo-random values. The global generator starts from a fixed seed, so that runs repeat.
module System.Random
  ( Random (..), RandomGen (..), StdGen, mkStdGen, Uniform, UniformRange, uniform, uniformR
  , getStdGen, setStdGen, newStdGen, initStdGen, getStdRandom, randomIO, randomRIO
  ) where

import Control.Monad.IO.Class (MonadIO (..))
import Data.Bifunctor (first)
import Data.IORef
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import System.IO.Unsafe (unsafePerformIO)
import System.Random.Generator
import System.Random.Uniform

class Random a where
  randomR :: RandomGen g => (a, a) -> g -> (a, g)

  random :: RandomGen g => g -> (a, g)

  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randomRs range source = case randomR range source of (x, later) -> x : randomRs range later

  randoms :: RandomGen g => g -> [a]
  randoms source = case random source of (x, later) -> x : randoms later

uniform :: (RandomGen g, Uniform a) => g -> (a, g)
uniform source = anyValue source

uniformR :: (RandomGen g, UniformRange a) => (a, a) -> g -> (a, g)
uniformR range source = between range source

instance Random Bool where {randomR = between; random = anyValue}
instance Random Char where {randomR = between; random = anyValue}
instance Random Int where {randomR = between; random = anyValue}
instance Random Int8 where {randomR = between; random = anyValue}
instance Random Int16 where {randomR = between; random = anyValue}
instance Random Int32 where {randomR = between; random = anyValue}
instance Random Int64 where {randomR = between; random = anyValue}
instance Random Word where {randomR = between; random = anyValue}
instance Random Word8 where {randomR = between; random = anyValue}
instance Random Word16 where {randomR = between; random = anyValue}
instance Random Word32 where {randomR = between; random = anyValue}
instance Random Word64 where {randomR = between; random = anyValue}
instance Random Float where {randomR = between; random = between (0, 1)}
instance Random Double where {randomR = between; random = between (0, 1)}

instance Random Integer where
  randomR range source = between range source
  random source = first (\word -> toInteger (word :: Int)) (anyValue source)

instance (Random a, Random b) => Random (a, b) where
  randomR ((fromA, fromB), (toA, toB)) source = case randomR (fromA, toA) source of
    (a, later) -> first ((,) a) (randomR (fromB, toB) later)
  random source = case random source of (a, later) -> first ((,) a) (random later)

instance (Random a, Random b, Random c) => Random (a, b, c) where
  randomR ((fromA, fromB, fromC), (toA, toB, toC)) source =
    first flatten (randomR ((fromA, (fromB, fromC)), (toA, (toB, toC))) source)
  random source = first flatten (random source)

flatten :: (a, (b, c)) -> (a, b, c)
flatten (a, (b, c)) = (a, b, c)

globalGenerator :: IORef StdGen
globalGenerator = unsafePerformIO (newIORef (mkStdGen 0))
{-# NOINLINE globalGenerator #-}

getStdGen, newStdGen, initStdGen :: MonadIO m => m StdGen
getStdGen = liftIO (readIORef globalGenerator)
newStdGen = getStdRandom (\source -> case split source of (kept, fresh) -> (fresh, kept))
initStdGen = newStdGen

setStdGen :: MonadIO m => StdGen -> m ()
setStdGen source = liftIO (writeIORef globalGenerator source)

getStdRandom :: MonadIO m => (StdGen -> (a, StdGen)) -> m a
getStdRandom draw = getStdGen >>= \source -> case draw source of
  (x, later) -> setStdGen later >> return x

randomIO :: (Random a, MonadIO m) => m a
randomIO = getStdRandom random

randomRIO :: (Random a, MonadIO m) => (a, a) -> m a
randomRIO range = getStdRandom (randomR range)
