{-# LANGUAGE NoImplicitPrelude #-}

-- | What every module imports unless it says otherwise.
module Prelude
  ( Bool (..), (&&), (||), not, otherwise, Maybe (..), maybe, Either (..), either, Ordering (..),
    Char, String, fst, snd, curry, uncurry, Eq (..), Ord (..), Enum (..), Bounded (..), Int,
    Integer, Float, Double, Rational, Word, Num (..), Real (..), Integral (..), Fractional (..),
    Floating (pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan),
    Floating (sinh, cosh, tanh, asinh, acosh, atanh), RealFrac (..), RealFloat (..), subtract, even,
    odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac, Semigroup ((<>)), Monoid (..), Functor (..),
    (<$>), Applicative (pure, (<*>), (*>), (<*)), Monad (..), MonadFail (..), mapM_, sequence_,
    (=<<),
    Foldable (foldMap, foldr, foldl, foldr1, foldl1, null, length, elem),
    Foldable (maximum, minimum, sum, product),
    Traversable (..), id, const, (.), flip, ($), until, asTypeOf, error, errorWithoutStackTrace,
    undefined, seq, ($!), map, (++), filter, head, last, tail, init, (!!), reverse, and, or, any,
    all, concat, concatMap, scanl, scanl1, scanr, scanr1, iterate, repeat, replicate, cycle, take,
    drop, takeWhile, dropWhile, span, break, splitAt, notElem, lookup, zip, zip3, zipWith, zipWith3,
    unzip, unzip3, lines, words, unlines, unwords, ShowS, Show (..), shows, showChar, showString,
    showParen, ReadS, Read (readsPrec, readList), reads, readParen, read, lex, IO, putChar, putStr,
    putStrLn, print, getChar, getLine, getContents, interact, FilePath, readFile, writeFile,
    appendFile, readIO, readLn, IOError, ioError, userError
  ) where

import Prelude.Basic
import Prelude.Char
import Prelude.Classes
import Prelude.Enum
import Prelude.Float
import Prelude.Foldable
import Prelude.IO
import Prelude.IOError
import Prelude.Lex
import Prelude.List hiding
  (all, any, concat, concatMap, elem, foldl, foldl1, foldr, foldr1, length, null)
import Prelude.Monad
import Prelude.Monoid
import Prelude.Num
import Prelude.Read
import Prelude.Real
import Prelude.Show
import Prelude.Traversable
import Prelude.Tuples ()
import Prelude.Types
import Prelude.Word
