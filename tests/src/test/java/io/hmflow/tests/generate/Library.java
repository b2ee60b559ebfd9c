package io.hmflow.tests.generate;

import java.util.List;
import java.util.Optional;

/** What generated programs know of the library. */
final class Library {
  static final String IMPORTS =
      """
      import Control.Exception
      import Control.Monad
      import Control.Monad.Trans.State
      import Data.IORef
      import System.IO.Unsafe
      """;

  /** The simplest constructor of each type is first. */
  static final List<Value> CONSTRUCTORS =
      values(
          """
          () :: ()
          False :: Bool
          True :: Bool
          [] :: [a]
          (:) :: a -> [a] -> [a]
          (,) :: a -> b -> (a, b)
          Nothing :: Maybe a
          Just :: a -> Maybe a
          Left :: a -> Either a b
          Right :: b -> Either a b
          StateT :: (a -> f (b, a)) -> StateT a f b
          """);

  static final List<Value> FUNCTIONS =
      values(
          """
          (.) :: (b -> c) -> (a -> b) -> a -> c
          ($) :: (a -> b) -> a -> b
          flip :: (a -> b -> c) -> b -> a -> c
          seq :: a -> b -> b
          snd :: (a, b) -> b
          uncurry :: (a -> b -> c) -> (a, b) -> c
          maybe :: b -> (a -> b) -> Maybe a -> b
          either :: (a -> c) -> (b -> c) -> Either a b -> c
          head :: [a] -> a
          (+) :: Int -> Int -> Int
          (<) :: Int -> Int -> Bool
          (++) :: [a] -> [a] -> [a]
          map :: (a -> b) -> [a] -> [b]
          reverse :: [a] -> [a]
          span :: (a -> Bool) -> [a] -> ([a], [a])
          scanl :: (b -> a -> b) -> b -> [a] -> [b]
          zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
          (<>) :: Monoid a => a -> a -> a
          foldr :: Foldable f => (a -> b -> b) -> b -> f a -> b
          foldl :: Foldable f => (b -> a -> b) -> b -> f a -> b
          foldMap :: Foldable f, Monoid b => (a -> b) -> f a -> b
          concatMap :: Foldable f => (a -> [b]) -> f a -> [b]
          fmap :: Functor f => (a -> b) -> f a -> f b
          (<*>) :: Applicative f => f (a -> b) -> f a -> f b
          (>>=) :: Monad f => f a -> (a -> f b) -> f b
          join :: Monad f => f (f a) -> f a
          foldM :: Foldable f, Monad fm => (b -> a -> fm b) -> b -> f a -> fm b
          mapM :: Traversable f, Monad fm => (a -> fm b) -> f a -> fm (f b)
          traverse :: Traversable f, Applicative fm => (a -> fm b) -> f a -> fm (f b)
          sequenceA :: Traversable f, Applicative fm => f (fm a) -> fm (f a)
          evalStateT :: Monad f => StateT a f b -> a -> f b
          state :: Monad f => (a -> (b, a)) -> StateT a f b
          readIORef :: IORef a -> IO a
          writeIORef :: IORef a -> a -> IO ()
          atomicModifyIORef :: IORef a -> (a -> (a, b)) -> IO b
          """);

  /** The functions above that are overloaded, although they are listed at one type. */
  static final List<String> NARROWED = List.of("(+)", "(<)");

  static final List<TypeClass> CLASSES =
      List.of(
          new TypeClass("Monoid", "a", List.of(), Optional.of("mempty"), List.of()),
          new TypeClass("Functor", "f", List.of(), Optional.empty(), List.of()),
          new TypeClass("Foldable", "f", List.of(), Optional.empty(), List.of()),
          new TypeClass(
              "Traversable", "f", List.of("Functor", "Foldable"), Optional.empty(), List.of()),
          new TypeClass("Applicative", "f", List.of("Functor"), Optional.of("pure"), List.of()),
          new TypeClass("Monad", "f", List.of("Applicative"), Optional.of("return"), List.of()));

  /** Each stands for the instances of its class's superclasses too. */
  static final List<Scheme> INSTANCES =
      """
      Monoid ()
      Monoid [a]
      Monoid a => Monoid (Maybe a)
      Monoid b => Monoid (a -> b)
      Monoid a, Monoid b => Monoid (a, b)
      Monad []
      Monad Maybe
      Monad IO
      Monad (Either a)
      Monad ((->) a)
      Monoid a => Monad ((,) a)
      Monad f => Monad (StateT a f)
      Traversable []
      Traversable Maybe
      Traversable (Either a)
      Traversable ((,) a)
      """
          .lines()
          .map(SchemeReader::read)
          .toList();

  private Library() {}

  private static List<Value> values(String signatures) {
    return signatures
        .lines()
        .map(line -> line.split(" :: ", 2))
        .map(parts -> new Value(parts[0], SchemeReader.read(parts[1])))
        .toList();
  }
}
